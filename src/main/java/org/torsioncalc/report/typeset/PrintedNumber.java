package org.torsioncalc.report.typeset;

import java.math.BigDecimal;
import java.math.MathContext;
import org.torsioncalc.text.Figures;
import org.torsioncalc.units.Unit;

/** A value in a unit. Wherever it stands, and with either sign, it shares one rounding. */
record PrintedNumber(Rounding rounding, double sign, Unit unit) {
  /** A size, and the significant figures that it is printed to so far. */
  static final class Rounding {
    /** A number that ends within this many figures was typed, and is printed whole. */
    private static final int TYPED_FIGURES = 6;

    private final double size;

    /** The figures that show all of it. */
    private final int length;

    private int figures;

    /** By number of figures, once asked for. */
    private final double[] rounded = new double[Roundings.MOST_FIGURES + 1];

    Rounding(double size) {
      this.size = size;
      length =
          Double.isFinite(size)
              ? BigDecimal.valueOf(size)
                  .round(new MathContext(Roundings.MOST_FIGURES + 2))
                  .stripTrailingZeros()
                  .precision()
              : 1;
      figures = length <= TYPED_FIGURES ? Math.max(length, Figures.SHOWN) : Figures.SHOWN;
    }

    void roundTo(int count) {
      figures = count;
    }

    int figures() {
      return figures;
    }

    boolean canGrow() {
      return figures < Math.min(length, Roundings.MOST_FIGURES);
    }

    private double rounded() {
      if (rounded[figures] == 0) {
        rounded[figures] = Double.parseDouble(Figures.of(size, figures));
      }
      return rounded[figures];
    }
  }

  String digits() {
    return Figures.of(exact(), rounding.figures);
  }

  String withUnit() {
    return unit.after(digits());
  }

  double exact() {
    return sign * rounding.size;
  }

  double rounded() {
    return sign * rounding.rounded();
  }
}
