package org.torsioncalc.table.vary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.input.Cells;
import org.torsioncalc.input.LinearExpression;
import org.torsioncalc.input.SectionEntry;
import org.torsioncalc.model.Action;
import org.torsioncalc.problem.Problem;
import org.torsioncalc.section.GivenConstant;
import org.torsioncalc.section.Section;
import org.torsioncalc.table.find.Table;
import org.torsioncalc.table.vary.WhatIfTargets.Target;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Header;
import org.torsioncalc.table.words.TableKind;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Numeral;

/** A model's tables with some inputs replaced, written out again as a range. */
final class WhatIf {

  /** Arranging has made signs and lengths of these, so they are no longer there to be replaced. */
  private static final Set<Column> ARRANGED_AWAY =
      Set.of(Column.POSITION, Column.DIRECTION, Column.POWER_OUT);

  private static final Set<Column> OUTER_SIZES = Set.of(Column.DIAMETER, Column.OUTER_RADIUS);

  private final List<DraftTable> tables = new ArrayList<>();
  private final Action action;
  private final WhatIfTargets targets;

  WhatIf(List<Table> originals, Action action, Supplier<Problem> problem) {
    originals.forEach(table -> tables.add(new DraftTable(table)));
    this.action = action;
    targets = new WhatIfTargets(tables, problem);
  }

  /**
   * Replaces an input.
   *
   * @param input a row's name and a column's, such as {@code AB.Diameter}
   * @param value a cleaned cell; null clears the input
   */
  void set(String input, @Nullable Object value) {
    Numeral.requireShort(input);
    for (int dot = input.indexOf('.'); dot > 0; dot = input.indexOf('.', dot + 1)) {
      Header header = Header.read(input.substring(dot + 1).strip());
      List<Column> columns =
          header.columns().stream()
              .filter(
                  column ->
                      column.appliesTo(action)
                          && column.kind() != TableKind.ANY
                          && !ARRANGED_AWAY.contains(column)
                          && !Column.AT_ENDS.contains(column))
              .toList();
      if (!columns.isEmpty()) {
        boolean inHeaderUnit = !header.unit().isEmpty();
        Object typed =
            value != null && inHeaderUnit && ImpliedUnit.isPlain(columns.get(0), value)
                ? Cells.join(value, header.unit())
                : value;
        set(targets.find(input.substring(0, dot).strip(), columns), typed);
        return;
      }
    }
    Header typed = Header.read(input.substring(input.lastIndexOf('.') + 1).strip());
    throw Refusal.unreadable(
        "it must be a row's name, a dot and one of this model's columns, such as “AB.Length”"
            + typed
                .nearest(TableKind.SEGMENTS)
                .or(() -> typed.nearest(TableKind.STATIONS))
                .map(column -> "; did you mean " + Words.quote(column.title()) + "?")
                .orElse(""));
  }

  private void set(List<Target> found, @Nullable Object value) {
    boolean first = true;
    for (Target target : found) {
      Column column = target.column();
      if (value != null) {
        requireNoShapeLost(target, value);
      }
      if (column == Column.MATERIAL && target.table().borrowsModulus(target.row())) {
        throw Refusal.unreadable(
            "that row has its modulus from a constant or from your table of materials, which a new"
                + " name would not change; replace its G or E");
      }
      Object replacement = value == null ? null : new ImpliedUnit(tables).add(target, value);
      if (Column.SIZES.contains(column)) {
        Column.SIZES.forEach(target.row()::remove);
      } else if (column == Column.TEMPERATURE_CHANGE) {
        List.of(Column.START_TEMPERATURE, Column.END_TEMPERATURE).forEach(target.row()::remove);
      } else if (Column.HOLLOWS.contains(column)) {
        // Without an outer size, the bore and the wall are both needed.
        boolean sized = Column.SIZES.stream().anyMatch(target.row()::containsKey);
        Column.HOLLOWS.stream()
            .filter(other -> sized || (other != Column.WALL && column != Column.WALL))
            .forEach(target.row()::remove);
      } else if (column == Column.KT || column == Column.FILLET) {
        target.row().remove(column == Column.KT ? Column.FILLET : Column.KT);
      }
      // Rows at one station add up, so only one of them takes the new value.
      if (replacement != null && (first || column.kind() != TableKind.STATIONS)) {
        target.table().put(target.row(), column, replacement);
      } else {
        target.row().remove(column);
      }
      first = false;
    }
  }

  /**
   * A shape has several dimensions, and a bare diameter in its place would quietly make it solid.
   */
  private static void requireNoShapeLost(Target target, Object value) {
    Object old =
        target.row().getOrDefault(Column.SECTION, target.row().getOrDefault(Column.DIAMETER, 0.0));
    if (OUTER_SIZES.contains(target.column())
        && Cells.isNumeric(value)
        && !isShape(value)
        && isShape(old)) {
      throw Refusal.unreadable(
          "that row's section is " + Cells.quote(old) + "; replace its Section as a whole");
    }
  }

  /** A bare J is none, as it has no dimensions to lose. */
  private static boolean isShape(Object cell) {
    if (LinearExpression.hasUnknown(cell)) {
      return Character.isLetter(cell.toString().charAt(0));
    }
    try {
      Section shape = SectionEntry.read(cell, null).shape();
      return shape != null && !(shape instanceof GivenConstant && Cells.isNumeric(cell));
    } catch (Refusal unread) {
      return !Cells.isNumeric(cell);
    }
  }

  /** The tables stacked, with an empty row between them. */
  Object[][] cells() {
    int width = tables.stream().mapToInt(DraftTable::width).max().orElse(1);
    List<Object[]> lines = new ArrayList<>();
    for (DraftTable table : tables) {
      if (!lines.isEmpty()) {
        lines.add(DraftTable.blank(width));
      }
      lines.addAll(table.write(width));
    }
    return lines.toArray(new Object[0][]);
  }
}
