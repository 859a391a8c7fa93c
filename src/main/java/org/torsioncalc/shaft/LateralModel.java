package org.torsioncalc.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Fitting.Mount;
import org.torsioncalc.model.Span;

/**
 * A beam as a chain of uniform Euler-Bernoulli steps, with masses and supports at its joints.
 *
 * <p>A uniform span is one exact step. A taper is cut where its section has changed by a few per
 * cent, and each cut is two steps whose properties are weighted as in the commutator-free Magnus
 * method, which is of the fourth order.
 */
final class LateralModel {
  private static final double GAUSS_OFFSET = Math.sqrt(3) / 6;
  private static final double NEAR_WEIGHT = 0.5 + Math.sqrt(3) / 3;
  private static final double MOST_CHANGE = 0.1;
  private static final int CUTS_PER_MODE = 24;
  private static final int MOST_STEPS = 400_000;

  /** A step is crossed in parts of at most this β·h, well below its own first mode at 4.73. */
  private static final double MOST_PHASE = 2;

  private record Step(double length, double compliance, double mass) {}

  /** What the search needs of a joint, gathered once since it passes each many times. */
  private record Joint(Mount mount, double flexibility, double mass) {
    boolean isRigid() {
      return mount != Mount.NONE && flexibility == 0;
    }
  }

  private final Beam beam;
  private final List<Joint> joints = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final int[] firstStep;
  private final int mostSteps;
  private final double length;
  private final double longestCut;
  private double compliance;
  private double mass;

  private LateralModel(Beam beam, int mode, int mostSteps) {
    if (beam.isBranched() || !beam.stands()) {
      throw Refusal.impossible(
          beam.name()
              + " has no critical speed; "
              + (beam.isBranched()
                  ? "segments lie side by side in it"
                  : "give it two bearings or a fixed support (a coupling carries no bending)"));
    }
    this.beam = beam;
    this.mostSteps = mostSteps;
    length = IntStream.range(0, beam.spans().size()).mapToDouble(beam::length).sum();
    longestCut = length / (CUTS_PER_MODE * mode);
    firstStep = new int[beam.nodes().size()];
    for (int i = 0; i < beam.spans().size(); i++) {
      Span span = beam.spans().get(i);
      Build build = new Build(beam.model(), span);
      if (span.pieces().stream().anyMatch(piece -> piece.member().isTapered())) {
        cut(build, span.start(), span.end());
      } else {
        add(
            new Step(
                beam.length(i),
                1 / build.flexuralRigidity(span.start()),
                build.mass(span.start())));
      }
      firstStep[i + 1] = steps.size();
    }
    for (int joint = 0; joint < firstStep.length; joint++) {
      Fitting fitting = beam.fitting(joint);
      joints.add(new Joint(fitting.mount(), beam.flexibility(joint), fitting.seat().mass()));
      mass += fitting.seat().mass();
      if (Double.isNaN(fitting.seat().mass())) {
        throw Refusal.unreadable(
            "the Mass at "
                + beam.model().describe(beam.nodes().get(joint))
                + " cannot be read; the check says why");
      }
    }
  }

  /** Fine enough for the modes up to this one. */
  static List<LateralModel> of(List<Beam> beams, int mode) {
    List<LateralModel> models = new ArrayList<>();
    int left = MOST_STEPS;
    for (Beam beam : beams) {
      LateralModel model = new LateralModel(beam, mode, left);
      left -= model.steps.size();
      models.add(model);
    }
    return models;
  }

  /** A bare end of a coupling is part of some other machine, and does not count. */
  static boolean hasMass(Beam beam) {
    return !beam.spans().isEmpty()
        && (IntStream.range(0, beam.nodes().size())
                .anyMatch(joint -> beam.fitting(joint).seat().mass() != 0)
            || beam.spans().stream()
                .anyMatch(span -> new Build(beam.model(), span).mass(span.start()) > 0));
  }

  private void cut(Build build, double from, double to) {
    double size = (to - from) * beam.model().segment(build.span()).length();
    double near = from + (0.5 - GAUSS_OFFSET) * (to - from);
    double far = from + (0.5 + GAUSS_OFFSET) * (to - from);
    double nearMass = build.mass(near);
    double farMass = build.mass(far);
    if (size > longestCut
        || differ(build.flexuralRigidity(from), build.flexuralRigidity(to))
        || differ(nearMass, farMass)) {
      cut(build, from, (from + to) / 2);
      cut(build, (from + to) / 2, to);
      return;
    }
    for (double weight : new double[] {NEAR_WEIGHT, 1 - NEAR_WEIGHT}) {
      add(
          new Step(
              size / 2,
              weight / build.flexuralRigidity(near) + (1 - weight) / build.flexuralRigidity(far),
              weight * nearMass + (1 - weight) * farMass));
    }
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > MOST_CHANGE * Math.min(one, other);
  }

  private void add(Step step) {
    if (steps.size() >= mostSteps) {
      throw tooMuchWork();
    }
    steps.add(step);
    compliance += step.compliance * step.length / length;
    mass += step.mass * step.length;
  }

  private static Refusal tooMuchWork() {
    return Refusal.impossible(
        "this critical speed needs over "
            + MOST_STEPS
            + " steps along the shaft; use fewer tapers, or a lower mode");
  }

  /** A light beam has one for each mass that can move. */
  int modes() {
    if (steps.stream().anyMatch(step -> step.mass > 0)) {
      return Integer.MAX_VALUE;
    }
    return (int) joints.stream().filter(joint -> joint.mass > 0 && !joint.isRigid()).count();
  }

  /** Usually low: that of a cantilever as long as the mean bay, with its mass at the tip. */
  double roughFrequency() {
    int bays = beam.supports().length;
    return bays * (double) bays / (length * Math.sqrt(mass * compliance * length));
  }

  int modesBelow(double frequency) {
    double square = frequency * frequency;
    ModeCounter counter = new ModeCounter();
    double crossed = 0;
    for (int joint = 0; joint < firstStep.length; joint++) {
      for (int i = joint == 0 ? 0 : firstStep[joint - 1]; i < firstStep[joint]; i++) {
        Step step = steps.get(i);
        double phase = step.length * Math.sqrt(Math.sqrt(step.mass * square * step.compliance));
        double parts = Math.max(1, Math.ceil(phase / MOST_PHASE));
        crossed += parts;
        if (!(crossed <= 2 * MOST_STEPS)) {
          throw tooMuchWork();
        }
        for (int part = 0; part < parts; part++) {
          counter.cross(step.length / parts, step.compliance, step.mass * square);
        }
      }
      Joint at = joints.get(joint);
      if (at.mount == Mount.CLAMP) {
        counter.clamp();
      } else if (at.isRigid()) {
        counter.pin();
      } else {
        counter.spring((at.flexibility == 0 ? 0 : 1 / at.flexibility) - at.mass * square);
      }
    }
    return counter.finish();
  }
}
