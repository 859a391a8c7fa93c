package org.torsioncalc.table.design;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.torsioncalc.inverse.SearchRange;
import org.torsioncalc.model.Action;
import org.torsioncalc.table.find.FoundTables;
import org.torsioncalc.table.find.Table;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.units.Measure;
import org.torsioncalc.units.Unit;

/**
 * Works out where to look for an unknown: its signs, and a likely size from the model's other
 * cells.
 */
record SearchRanges(FoundTables found) {
  /** In SI, for a model that has no other value of the kind. */
  private static final Map<Measure, Double> TYPICAL =
      Map.of(
          Measure.LENGTH,
          0.05,
          Measure.AREA,
          5e-4,
          Measure.TORQUE,
          500.0,
          Measure.FORCE,
          1e4,
          Measure.STRESS,
          5e10,
          Measure.POWER,
          2e4,
          Measure.SPEED,
          100.0,
          Measure.ANGLE,
          0.02,
          Measure.RATIO,
          3.0,
          Measure.TEMPERATURE_CHANGE,
          50.0);

  SearchRange of(String name, List<UnknownUse> uses, boolean negative) {
    boolean signed =
        uses.stream()
            .allMatch(
                use ->
                    isSigned(use.column())
                        || use.text().numbers().stream()
                            .noneMatch(
                                number ->
                                    number.constant() == 0
                                        && number.factors().size() == 1
                                        && number.factors().getOrDefault(name, 0.0) > 0));
    Column column = uses.get(0).column();
    Measure measure = column.measure(found.action());
    Double usual = found.hasUnits() || measure.isSystemFree() ? TYPICAL.get(measure) : null;
    OptionalDouble likeOthers = sizeOf(List.of(column));
    if (likeOthers.isEmpty() && usual == null) {
      likeOthers =
          sizeOf(
              Column.ALL.stream()
                  .filter(
                      other ->
                          other.holds() != Column.Holds.WORD
                              && other.measure(found.action()) == measure)
                  .toList());
    }
    // Not a round number, at which an answer or an edge would often lie just on a sample.
    return new SearchRange(
        1.0123 * likeOthers.orElse(usual == null ? 100 : usual),
        likeOthers.isEmpty() && usual == null,
        !negative,
        signed || negative);
  }

  private boolean isSigned(Column column) {
    return column.holds() == Column.Holds.SIGNED
        || (column == Column.SUPPORT_GAP && found.action() == Action.AXIAL);
  }

  /** The geometric mean of the plain numbers in some columns. */
  private OptionalDouble sizeOf(List<Column> columns) {
    DoubleStream.Builder logs = DoubleStream.builder();
    for (Table table : found.tables()) {
      for (Column column : columns) {
        Unit unit = table.unit(column);
        table.values(column).stream()
            .filter(
                cell ->
                    cell.value() instanceof Double number
                        && number != 0
                        && Math.abs(Math.log10(Math.abs(number))) < 30)
            .forEach(
                cell ->
                    logs.add(
                        Math.log(
                            Math.abs((Double) cell.value())
                                * (unit == null ? column.measure(found.action()).standard() : unit)
                                    .factor())));
      }
    }
    return logs.build().average().stream().map(Math::exp).findFirst();
  }
}
