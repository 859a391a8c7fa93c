package org.torsioncalc.units;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;

/** Holds the rule that, in one call or model, every quantity has a unit or none has. */
public final class UnitTally {
  private @Nullable Supplier<String> withUnit;
  private @Nullable Supplier<String> plain;

  /** Counts a quantity; {@code label} names it, should it turn out to be the odd one. */
  public void count(Quantity quantity, Supplier<String> label) {
    if (quantity.needsUnits()) {
      count(true, label);
    } else if (quantity.forbidsUnits()) {
      count(false, label);
    }
  }

  public void count(boolean hasUnit, Supplier<String> label) {
    if (hasUnit && withUnit == null) {
      withUnit = label;
    } else if (!hasUnit && plain == null) {
      plain = label;
    }
  }

  public UnitTally copy() {
    UnitTally copy = new UnitTally();
    copy.withUnit = withUnit;
    copy.plain = plain;
    return copy;
  }

  public boolean sawUnits() {
    return withUnit != null;
  }

  public boolean sawPlain() {
    return plain != null;
  }

  public void requireUnmixed() {
    if (withUnit != null && plain != null) {
      throw Refusal.unreadable(
          plain.get()
              + " has no unit, but "
              + withUnit.get()
              + " has one; give every quantity a unit, or none. Another function's result keeps its"
              + " unit if you ask for it “as text”");
    }
  }
}
