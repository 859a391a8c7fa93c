package org.torsioncalc.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.machine.Bearing;
import org.torsioncalc.machine.Seat;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Fitting.Mount;
import org.torsioncalc.model.Fitting.Raiser;
import org.torsioncalc.model.Fitting.Restraint;
import org.torsioncalc.model.Play;
import org.torsioncalc.numerics.Sums;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;

/**
 * Joins what a row gives to what earlier rows gave for the same point. Loads add up; anything else
 * must agree, or the row gets a fault.
 */
record FittingMerger(Row row) {
  private static final int MOST_RESTRAINTS = 10;
  private static final int MOST_WHEELS = 10;

  Fitting merge(Fitting a, Fitting b) {
    if (a.mount() != b.mount() && a.mount() != Mount.NONE && b.mount() != Mount.NONE) {
      conflict(Column.SUPPORT);
    }
    if (a.speed().isPresent() && b.speed().isPresent()) {
      agreed(a.speed().getAsDouble(), b.speed().getAsDouble(), Column.SPEED);
    }
    Raiser raiser =
        new Raiser(
            agreed(a.raiser().fillet(), b.raiser().fillet(), Column.FILLET),
            agreed(a.raiser().torsion(), b.raiser().torsion(), Column.KT),
            agreed(a.raiser().bending(), b.raiser().bending(), Column.KT_BENDING));
    if (raiser.fillet() > 0 && raiser.torsion() > 0) {
      conflict(row.has(Column.KT) ? Column.KT : Column.FILLET);
    }
    List<Restraint> restraints = new ArrayList<>(a.restraints());
    b.restraints().forEach(restraint -> addRestraint(restraints, restraint));
    return new Fitting(
        Sums.of(a.load(), b.load()),
        Sums.of(a.power(), b.power()),
        a.speed().isPresent() ? a.speed() : b.speed(),
        restraints,
        a.mount() == Mount.NONE ? b.mount() : a.mount(),
        a.forces().plus(b.forces()),
        raiser,
        a.inertia() + b.inertia(),
        merge(a.seat(), b.seat()));
  }

  private Seat merge(Seat a, Seat b) {
    List<Seat.Carried> wheels = Stream.concat(a.wheels().stream(), b.wheels().stream()).toList();
    if (wheels.size() > MOST_WHEELS) {
      row.fault(
          Column.CARRIES, Refusal.impossible("a station may carry " + MOST_WHEELS + " wheels"));
      wheels = a.wheels();
    } else if (!b.wheels().isEmpty()
        && wheels.stream().filter(wheel -> !wheel.hasOwnLoad()).count() > 1) {
      row.missing(
          Column.TORQUE, "with several wheels at a station, give each its own Torque or Power");
    }
    Bearing one = a.bearing();
    Bearing other = b.bearing();
    return new Seat(
        wheels,
        Sums.of(a.aboutY(), b.aboutY()),
        Sums.of(a.aboutZ(), b.aboutZ()),
        a.mass() + b.mass(),
        new Bearing(
            one.locating() || other.locating(),
            agreed(one.flexibility(), other.flexibility(), Column.BEARING_STIFFNESS),
            agreed(one.rating(), other.rating(), Column.RATING),
            one.roller() || other.roller(),
            agreed(one.factors(), other.factors(), Column.RADIAL_FACTOR)),
        new Seat.Notching(
            agreed(a.notching().cut(), b.notching().cut(), Column.NOTCH),
            agreed(a.notching().kf(), b.notching().kf(), Column.KF),
            agreed(a.notching().kfs(), b.notching().kfs(), Column.KFS)));
  }

  private void addRestraint(List<Restraint> restraints, Restraint added) {
    Column column = added.flexibility() == 0 ? Column.SUPPORT : Column.SPRING;
    for (int i = 0; i < restraints.size(); i++) {
      Restraint other = restraints.get(i);
      if (other.flexibility() == 0 && added.flexibility() == 0) {
        Optional<Restraint> both =
            other.equals(added)
                ? Optional.of(added)
                : between(other, added).or(() -> between(added, other));
        if (both.isPresent()) {
          restraints.set(i, both.get());
        } else {
          conflict(column);
        }
        return;
      }
      if (isSolid(other) || isSolid(added)) {
        conflict(column);
        return;
      }
    }
    if (restraints.size() < MOST_RESTRAINTS) {
      restraints.add(added);
    } else if (row.isSound()) {
      row.fault(
          column,
          Refusal.impossible(
              "a station may have " + MOST_RESTRAINTS + " springs and stops; add some together"));
    }
  }

  private static boolean isSolid(Restraint restraint) {
    return restraint.flexibility() == 0 && restraint.play().isNone();
  }

  /** Two walls that face each other are one restraint, with the space between them as its play. */
  private static Optional<Restraint> between(Restraint left, Restraint right) {
    double from = left.offset() + left.play().least();
    double to = right.offset() + right.play().most();
    if (Double.isFinite(left.play().most()) || Double.isFinite(right.play().least()) || from > to) {
      return Optional.empty();
    }
    double rest = Math.max(from, Math.min(to, 0));
    return Optional.of(new Restraint(0, rest, new Play(from - rest, to - rest)));
  }

  private double agreed(double a, double b, Column column) {
    if (a != 0 && b != 0 && Math.abs(a / b - 1) > 1e-9) {
      conflict(column);
    }
    return a == 0 ? b : a;
  }

  private <T> @Nullable T agreed(@Nullable T a, @Nullable T b, Column column) {
    if (a != null && b != null && !a.equals(b)) {
      conflict(column);
    }
    return a == null ? b : a;
  }

  void conflict(Column column) {
    if (row.isSound()) {
      row.fault(
          column,
          Refusal.impossible("it conflicts with an earlier row for the same station; keep one"));
    }
  }
}
