package org.torsioncalc.units;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;

/**
 * A value as the mechanics takes it, with the unit that it was written in.
 *
 * @param value in SI if it had a unit, else in the caller's own system
 */
public record Quantity(double value, Measure measure, @Nullable Unit unit) {
  /** Within this, no formula overflows or underflows unnoticed on the way to its result. */
  private static final double LARGEST = 1e50;

  public Quantity {
    if (value != 0 && !(Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST)) {
      throw Refusal.impossible("a quantity must be zero, or between 1e-50 and 1e50 in size");
    }
  }

  public static Quantity of(double number, Measure measure, @Nullable Unit unit) {
    return new Quantity(
        number * (unit == null ? measure.plainFactor() : unit.factor()), measure, unit);
  }

  /** Reads tidied text; a number with no unit of its own takes the one given, if any. */
  public static Quantity read(String text, Measure measure, @Nullable Unit otherwise) {
    Numeral numeral = Numeral.read(text, otherwise);
    String rest = numeral.rest();
    if (rest.isEmpty()
        || (measure == Measure.TEMPERATURE_CHANGE && otherwise != null && isBareDegree(rest))) {
      return of(numeral.value(), measure, otherwise);
    }
    Quantity compound = Compound.read(text, rest, measure);
    return compound != null ? compound : of(numeral.value(), measure, Units.read(rest, measure));
  }

  /** The torque or the rate of twist, if the text gives one as two quantities. */
  public static Optional<Quantity> compound(String text) {
    String rest = Numeral.read(text).rest();
    return Optional.ofNullable(Compound.read(text, rest, Measure.TORQUE))
        .or(() -> Optional.ofNullable(Compound.read(text, rest, Measure.TWIST_RATE)));
  }

  /** "60°" is on whichever scale its column is. */
  private static boolean isBareDegree(String unit) {
    return Units.isUnitOf(unit, Measure.ANGLE)
        && Units.read(unit, Measure.ANGLE).factor() == Math.PI / 180;
  }

  /** Whether this ties its call to SI. */
  public boolean needsUnits() {
    return unit != null && !measure.isSystemFree();
  }

  /** Whether this means nothing beside quantities that have units. */
  public boolean forbidsUnits() {
    return unit == null && value != 0 && !measure.isSystemFree() && measure != Measure.SPEED;
  }

  /** Whether it cannot stand in a call or a model that has units, or in one that has none. */
  public boolean clashesWith(boolean hasUnits) {
    return hasUnits ? forbidsUnits() : needsUnits();
  }
}
