package org.torsioncalc.table.read;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.input.Cells;
import org.torsioncalc.table.read.row.OwnFigure;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;

/** Reads the turns of a gear for one turn of its mate: 3, or 3:1. */
final class GearRatio {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** Round numbers such as 0.3 are whole minutes too, but never these few past the hour. */
  private static final int MOST_MINUTES = 10;

  private GearRatio() {}

  static Optional<Double> read(Row row) {
    return row.read(
        Column.RATIO,
        cell -> {
          Optional<String> time = asTyped(cell);
          if (time.isPresent() && !time.get().endsWith(":1")) {
            row.caution(
                Column.RATIO,
                "it is read as "
                    + time.get()
                    + ", which Calc took for a time of day; type the ratio as one number");
          } else if (time.isEmpty()) {
            doubtIfTime(row, cell);
          }
          double ratio =
              value(
                  time.<Object>map(text -> text).orElse(cell),
                  part -> row.quantity(Column.RATIO, part));
          if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw Refusal.impossible("it must be above zero; Type says which way the mate turns");
          }
          return ratio;
        });
  }

  /** Books write a ratio either way up, so both pass beside the teeth. */
  static void confirm(OwnFigure own, double ratio) {
    Object typed = asTyped(own.cell().value()).<Object>map(text -> text).orElse(own.cell().value());
    String[] sides = Cells.text(typed).split(" ?: ?", -1);
    Object number =
        sides.length != 2
            ? typed
            : sides[1].equals("1") ? sides[0] : sides[0].equals("1") ? sides[1] : typed;
    own.asNumber(number).confirmOneOf(() -> new double[] {ratio, 1 / ratio});
  }

  private static double value(Object cell, ToDoubleFunction<Object> reader) {
    String[] sides = cell instanceof String text ? text.split(" ?: ?", -1) : new String[0];
    return sides.length == 2
        ? reader.applyAsDouble(sides[0]) / reader.applyAsDouble(sides[1])
        : reader.applyAsDouble(cell);
  }

  /** Calc takes 3:1 for a minute past three, and hands over that share of a day. */
  private static Optional<String> asTyped(Object cell) {
    long minutes = wholeMinutes(cell);
    return minutes % 60 >= 1 && minutes % 60 <= MOST_MINUTES
        ? Optional.of(clock(minutes))
        : Optional.empty();
  }

  /**
   * Later past the hour, 60:20 cannot be told from a quotient such as 181/72, nor 1:12 from 0.05.
   * But no one types such a quotient's digits, and few a ratio so small.
   */
  private static void doubtIfTime(Row row, Object cell) {
    long minutes = wholeMinutes(cell);
    // 36 minutes are 0.025 of a day, so only their multiples have three decimals or fewer.
    boolean typeable = minutes % 36 == 0;
    if (minutes % 60 != 0 && (!typeable || minutes < 120)) {
      row.caution(
          Column.RATIO,
          "it is read as that number, but it is also what Calc makes of "
              + clock(minutes)
              + ", as a time of day; to make sure, give Teeth and Mate teeth instead");
    }
  }

  /** Zero unless the cell could be a time after one o'clock. */
  private static long wholeMinutes(Object cell) {
    double minutes = cell instanceof Double days ? days * MINUTES_A_DAY : 0;
    long whole = Math.round(minutes);
    return Math.abs(minutes - whole) < 1e-7 && whole > 60 ? whole : 0;
  }

  private static String clock(long minutes) {
    return minutes / 60 + ":" + minutes % 60;
  }
}
