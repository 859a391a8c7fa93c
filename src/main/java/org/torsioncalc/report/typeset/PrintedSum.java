package org.torsioncalc.report.typeset;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.torsioncalc.report.typeset.PrintedNumber.Rounding;
import org.torsioncalc.text.Formula;

/** A formula with its numbers and its result, which a reader should get from the printed digits. */
record PrintedSum(String formula, List<PrintedNumber> operands, PrintedNumber result) {
  /** A tie could be rounded either way. */
  private static final double JUST_UNDER_HALF = 0.49999;

  /** The numbers are bare if the units cancel as they are, and otherwise each carries its own. */
  String inNumbers() {
    boolean bare = isCoherent();
    return new Formula(formula)
        .inNumbers(
            index -> {
              PrintedNumber operand = operands.get(Integer.parseInt(index));
              return bare ? operand.digits() : operand.withUnit();
            })
        .replaceFirst("^\\((-[\\d.]+)\\) ", "$1 ");
  }

  /** Tried on arbitrary numbers, since the real ones may be zero or cancel. */
  private boolean isCoherent() {
    IntToDoubleFunction arbitrary = index -> Math.sqrt(index + 2);
    double bare = Arithmetic.gross(formula, arbitrary);
    return Math.abs(Arithmetic.gross(formula, inSi(arbitrary)) / result.unit().factor() - bare)
        <= 1e-12 * bare;
  }

  private IntToDoubleFunction inSi(IntToDoubleFunction numbers) {
    return index -> numbers.applyAsDouble(index) * operands.get(index).unit().factor();
  }

  private double redone(IntToDoubleFunction numbers) {
    return Arithmetic.of(formula, inSi(numbers)) / result.unit().factor();
  }

  private double printed(int index) {
    return operands.get(index).rounded();
  }

  boolean addsUp() {
    return miss() < JUST_UNDER_HALF;
  }

  /** How far the reader's result lies from the printed one, in units of its last figure. */
  private double miss() {
    if (result.exact() == 0) {
      // Decimal terms that cancel exactly still leave a trace in binary.
      double rest = Math.abs(Arithmetic.of(formula, inSi(this::printed)));
      return rest <= 1e-13 * Arithmetic.gross(formula, inSi(this::printed)) ? 0 : 1;
    }
    double redone = redone(this::printed);
    double smaller = Math.min(Math.abs(redone), Math.abs(result.rounded()));
    double lastFigure =
        Math.pow(
            10, Math.floor(Math.log10(smaller * (1 + 1e-12))) - result.rounding().figures() + 1);
    double miss = Math.abs(redone - result.rounded()) / lastFigure;
    return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
  }

  /**
   * Gives one more figure to the result or to the operand that matters most; false if none is
   * called for.
   */
  boolean refine() {
    if (result.exact() == 0 || addsUp()) {
      return false;
    }
    Optional<Rounding> worst =
        operands.stream()
            .map(PrintedNumber::rounding)
            .filter(Rounding::canGrow)
            .max(Comparator.comparingDouble(this::errorFrom));
    if (worst.isEmpty()) {
      return lengthensResult();
    }
    int figures = worst.get().figures();
    if (figures > result.rounding().figures() && lengthensResult()) {
      return true;
    }

    worst.get().roundTo(figures + 1);
    return true;
  }

  /** A result such as 5.3965 lies on the edge between two roundings, and is better printed so. */
  private boolean lengthensResult() {
    Rounding rounding = result.rounding();
    if (!rounding.canGrow()) {
      return false;
    }
    rounding.roundTo(rounding.figures() + 1);
    boolean helps = addsUp();
    rounding.roundTo(rounding.figures() - (helps ? 0 : 1));
    return helps;
  }

  private double errorFrom(Rounding rounding) {
    return Math.abs(
        redone(this::printed)
            - redone(
                index ->
                    operands.get(index).rounding().equals(rounding)
                        ? operands.get(index).exact()
                        : printed(index)));
  }
}
