package org.torsioncalc.report.check;

import java.util.List;
import java.util.stream.Stream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.member.Combined;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Node;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Segment;
import org.torsioncalc.model.Span;
import org.torsioncalc.problem.Design;
import org.torsioncalc.problem.result.ShaftResults;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.section.Round;
import org.torsioncalc.section.Section;
import org.torsioncalc.shaft.Bending;
import org.torsioncalc.shaft.CombinedStress;
import org.torsioncalc.units.Measure;

/** Cautions where a method is used beyond what it was made for, or a check leaves something out. */
record MethodCautions(SolvedModel solved, PlacedSentences cautions) {
  /** Bending is worth a caution once it adds this much to the shear stress of torsion. */
  private static final double BENDING_GOVERNS = 1.25;

  void add() {
    allowables();
    if (!solved.isShaft()) {
      return;
    }
    for (Segment segment : solved.layout().segments()) {
      cautions.addOfSections(segment, Section::warning);
    }
    boolean bent = Bending.hasForces(solved.model());
    for (int node = 0; node < solved.model().nodes().size(); node++) {
      raiser(node, bent);
    }
    if (bent) {
      bending();
    }
  }

  private void allowables() {
    List<Segment> segments = solved.layout().segments();
    if (segments.stream().flatMap(Segment::layers).anyMatch(layer -> layer.allowable() > 0)) {
      segments.stream()
          .filter(segment -> segment.layers().anyMatch(layer -> layer.allowable() == 0))
          .forEach(
              segment ->
                  cautions.add(
                      "A row of @ has no Allowable stress, so a capacity ignores its stress; give"
                          + " it one, or pass a limit",
                      segment.name()));
    }
  }

  private void raiser(int number, boolean bent) {
    Node node = solved.model().nodes().get(number);
    Fitting.Raiser raiser = node.fitting().raiser();
    if (raiser.fillet() > 0
        && Stream.concat(node.arriving().stream(), node.leaving().stream())
            .anyMatch(MethodCautions::isHollow)) {
      cautions.add(
          "The fillet at @ takes the Kt of a solid shaft, which is only an estimate for a hollow or"
              + " layered one; type Kt if you know it",
          solved.name(number));
    }
    if (bent && raiser.torsion() > 0 && raiser.bending() == 0) {
      cautions.add(
          "The notch at @ has no Kt bending, so its bending and axial stress are only"
              + " nominal; give one",
          solved.name(number));
    }
  }

  private static boolean isHollow(Span span) {
    Layer outer = span.outerLayer(span.start());
    return outer != null && outer.profile().start() instanceof Round round && round.bore() > 0;
  }

  private void bending() {
    try {
      solved.bending().requireSolved();
    } catch (Refusal refusal) {
      cautions.add("The torsion results hold, but " + refusal.reason(), "");
      return;
    }
    List<String> checked =
        solved.problem().design().conditions().stream().map(Design.Condition::about).toList();
    boolean limited =
        checked.contains("stress")
            || solved.layout().segments().stream()
                .flatMap(Segment::layers)
                .anyMatch(layer -> layer.allowable() > 0);
    if (limited
        && checked.stream().noneMatch(name -> name.matches("von mises|tau max|sigma.|safety.*"))) {
      bendingGoverns();
    }
  }

  /** Allowable stress is checked against torsion alone. */
  private void bendingGoverns() {
    try {
      CombinedStress.Critical worst =
          ShaftResults.critical(solved.problem(), Combined.Result.TAU_MAX, Place.EVERYWHERE);
      double combined = worst.stresses().get(Combined.Result.TAU_MAX);
      double torsion = solved.problem().results().stress(Place.EVERYWHERE).value();
      double allowable =
          solved
              .model()
              .segment(worst.spot().span())
              .layers()
              .mapToDouble(Layer::allowable)
              .max()
              .orElse(0);
      if (combined > BENDING_GOVERNS * torsion
          || (combined > allowable && torsion <= allowable && allowable > 0)) {
        cautions.add(
            "Bending raises the shear stress in @ to "
                + solved.text(combined, Measure.STRESS)
                + ", but the limit on stress is checked against the "
                + solved.text(torsion, Measure.STRESS)
                + " of torsion alone; check “tau max” or “von mises” too",
            solved.model().segment(worst.spot().span()).name());
      }
    } catch (Refusal noCombinedStress) {
      cautions.add(
          "The limit on stress is checked against torsion alone, and " + noCombinedStress.reason(),
          "");
    }
  }
}
