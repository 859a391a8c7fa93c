package org.torsioncalc.report.typeset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.torsioncalc.report.typeset.PrintedNumber.Rounding;
import org.torsioncalc.text.Figures;
import org.torsioncalc.units.Unit;

/**
 * Gives each quantity of a worked solution one rounding: four figures, or as many more as the sums
 * that use it need in order to add up. Every printed figure is true, and nothing is calculated from
 * a rounded value.
 */
public final class Roundings {

  static final int MOST_FIGURES = 9;

  private final Map<String, Rounding> bySize = new HashMap<>();

  /** For the same quantity in a unit that is a power of ten apart, as mm/N is from mm/kN. */
  private final Map<String, Rounding> byDigits = new HashMap<>();

  private final List<PrintedSum> sums = new ArrayList<>();

  /** The value is in SI. */
  PrintedNumber number(double value, Unit unit) {
    double size = Math.abs(value / unit.factor());
    Rounding rounding = bySize.computeIfAbsent(key(size), unused -> new Rounding(size));
    byDigits.putIfAbsent(significand(size), rounding);
    return new PrintedNumber(rounding, value < 0 ? -1 : 1, unit);
  }

  /** For a number elsewhere on the page: the figures that the sums gave it, if it is in one. */
  public String digits(double number) {
    double size = Math.abs(number);
    Rounding known = bySize.getOrDefault(key(size), byDigits.get(significand(size)));
    return Figures.of(number, (known == null ? new Rounding(size) : known).figures());
  }

  private static String significand(double size) {
    return key(size).replaceAll("^[0.]+|e.*|\\.", "").replaceAll("0+$", "");
  }

  private static String key(double size) {
    return Figures.of(size, MOST_FIGURES + 1);
  }

  PrintedSum sum(String formula, List<PrintedNumber> operands, PrintedNumber result) {
    PrintedSum sum = new PrintedSum(formula, operands, result);
    sums.add(sum);
    return sum;
  }

  /**
   * Once every sum is known. A longer operand needs its own sum to give that figure too, so the
   * need travels back to the inputs. It ends, because figures only grow and have a limit.
   */
  void settle() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = sums.size() - 1; i >= 0; i--) {
        while (sums.get(i).refine()) {
          changed = true;
        }
      }
    }
  }
}
