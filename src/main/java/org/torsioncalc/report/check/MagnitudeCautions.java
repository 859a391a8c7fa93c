package org.torsioncalc.report.check;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Segment;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.section.GivenConstant;
import org.torsioncalc.section.Round;

/** Cautions about sizes and results that no real part has, which mostly come of a wrong unit. */
record MagnitudeCautions(SolvedModel solved, PlacedSentences cautions) {
  /** In metres: a hair, and the largest shafts and columns. */
  private static final double THINNEST = 0.15e-3;

  private static final double THICKEST = 5;

  /** Length over diameter. Drill strings and cables are slender, but they are not thin. */
  private static final double STUBBY = 0.06;

  private static final double SLENDER_SHAFT = 2000;
  private static final double SLENDER_BAR = 20_000;
  private static final double DRILL_PIPE = 0.07;
  private static final double GREATEST_STEP = 50;
  private static final int MANY_SLICES = 20;

  /** In Pa: beyond the strongest steels. */
  private static final double GREATEST_STRESS = 2.5e9;

  private static final double METAL_MODULUS = 10e9;
  private static final double METAL_STRAIN = 0.025;
  private static final double ANY_STRAIN = 0.5;

  void add() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (Segment segment : solved.layout().segments()) {
      thinnest = Math.min(thinnest, widest(segment.layers()).orElse(thinnest));
    }
    for (int index = 0; index < solved.layout().segments().size(); index++) {
      Segment segment = solved.layout().segments().get(index);
      for (Member member : segment.members()) {
        member.layers().stream()
            .filter(MagnitudeCautions::hasOutline)
            .forEach(layer -> size(segment, member, layer));
        if (widest(member.layers().stream()).orElse(0) > GREATEST_STEP * thinnest) {
          cautions.add(
              "The section of @ is over "
                  + (int) GREATEST_STEP
                  + " times as wide as the thinnest; check both and their units",
              segment.name());
        }
      }
      strain(segment, index);
    }
  }

  private static boolean hasOutline(Layer layer) {
    return !(layer.profile().start() instanceof GivenConstant);
  }

  private static OptionalDouble widest(Stream<Layer> layers) {
    return layers
        .filter(MagnitudeCautions::hasOutline)
        .mapToDouble(layer -> layer.profile().start().height())
        .max();
  }

  private boolean hasUnits() {
    return solved.units().shown().hasUnits();
  }

  private void size(Segment segment, Member member, Layer layer) {
    double across = layer.profile().start().height();
    double slenderness = member.length() / across;

    boolean slender =
        slenderness > (solved.isShaft() ? SLENDER_SHAFT : SLENDER_BAR)
            && !(hasUnits() && across > DRILL_PIPE);
    if (hasUnits() && (across < THINNEST || across > THICKEST)) {
      cautions.add(
          "The section of @ is "
              + (across < THINNEST ? "thinner than a hair" : "over 5 m across")
              + "; check its size against its unit",
          segment.name());
    } else if (solved.problem().hasLengths()
        && (slender || (slenderness < STUBBY && isStubbyAsAWhole(segment, across)))) {
      cautions.add(
          "The length of @ is out of all proportion to its section; check both and their units",
          segment.name());
    } else if (layer.profile().start() instanceof Round round
        && round.bore() > 0
        && round.bore() < round.diameter() / (4 * GREATEST_STEP)) {
      cautions.add("The bore of @ is tiny beside its diameter; check its unit", segment.name());
    }
  }

  /** A collar or a slice is short, but then its shaft is not, and it is no foil. */
  private boolean isStubbyAsAWhole(Segment segment, double across) {
    return solved.layout().shafts().get(solved.layout().shaftOf(segment.from())).length()
            < 2 * across
        || (segment.length() < STUBBY / 2 * across
            && solved.layout().segments().size() < MANY_SLICES);
  }

  private void strain(Segment segment, int index) {
    double stiffest = segment.layers().mapToDouble(Layer::modulus).max().orElse(0);
    if (stiffest > 0 && segment.layers().allMatch(MagnitudeCautions::hasOutline)) {
      try {
        double stress = Math.abs(solved.problem().results().stress(new Place.Along(index)).value());
        boolean rubbery = hasUnits() && stiffest < METAL_MODULUS;
        if (hasUnits() && stress > GREATEST_STRESS) {
          cautions.add(
              "The stress in @ is beyond what any metal bears; check the loads, the sizes and their"
                  + " units",
              segment.name());
          return;
        }
        if (stress / stiffest > (rubbery ? ANY_STRAIN : METAL_STRAIN)) {
          cautions.add(
              "The strain in @ is far beyond the elastic range; check the modulus, the loads and"
                  + " their units",
              segment.name());
          return;
        }
      } catch (Refusal noStress) {
        return;
      }
    }
    twist(segment, index);
  }

  /** Half a turn is absurd, except in a drill string. */
  private void twist(Segment segment, int index) {
    boolean drillString = hasUnits() && segment.length() > 100;
    if (solved.isShaft()
        && !drillString
        && Math.abs(solved.problem().results().displacement(new Place.Along(index))) > Math.PI) {
      cautions.add(
          "@ twists by more than half a turn; check the loads, the lengths, the stiffness and their"
              + " units",
          segment.name());
    }
  }
}
