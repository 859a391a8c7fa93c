package org.torsioncalc.report.working;

import java.util.List;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.machine.PointLoad;
import org.torsioncalc.member.Combined;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Span;
import org.torsioncalc.model.Survey;
import org.torsioncalc.numerics.Sums;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.shaft.Bending;
import org.torsioncalc.shaft.CombinedStress;
import org.torsioncalc.shaft.Plane;
import org.torsioncalc.units.Measure;

/** The working for a bent shaft: its bearing forces, and the stresses at its critical section. */
record BendingSteps(SolvedModel solved, WorkingLines book) {
  private static final int MOST_TERMS = 12;
  private static final List<Plane> PLANES = List.of(Plane.Y, Plane.Z);

  void write() {
    if (Bending.hasForces(solved.model())) {
      bending();
    }
    new MachineSteps(solved, book).write();
  }

  private void bending() {
    try {
      new WheelSteps(solved, book).write();
      book.heading("Bending and combined stress");
      solved.bending().requireSolved();
      List<Integer> supports =
          solved.nodesInOrder().stream()
              .filter(node -> fitting(node).mount() != Fitting.Mount.NONE)
              .toList();
      for (int node : supports.subList(0, Math.min(MOST_TERMS, supports.size()))) {
        bearing(node);
      }
      critical();
    } catch (Refusal refusal) {
      book.say("Not solved: " + refusal.reason() + ".");
    }
  }

  private Fitting fitting(int node) {
    return solved.model().nodes().get(node).fitting();
  }

  private double position(int node) {
    return solved.model().nodes().get(node).position();
  }

  private double load(int node, Plane plane) {
    return plane.force(solved.bending().load(node));
  }

  /**
   * A couple as a term of a sum; {@code sign} is that of one which turns the axis towards the
   * plane.
   */
  private String couple(Equation e, int node, Plane plane, double sign) {
    PointLoad load = solved.bending().load(node);
    if (plane.couple(load) == 0) {
      return "";
    }
    boolean y = plane == Plane.Y;
    return e.signed(y ? sign : -sign)
        + e.of(
            (y ? "Cz_" : "Cy_") + book.node(node),
            y ? load.aboutZ() : load.aboutY(),
            Measure.TORQUE);
  }

  /**
   * The line loads that lie left of {@code end} as terms of a sum, each times its centre's distance
   * right of a pivot.
   */
  private String lineLoads(
      Equation e, List<Integer> beam, Plane plane, double end, double pivot, double sign) {
    StringBuilder sum = new StringBuilder();
    for (int node : beam) {
      for (Span span : solved.model().nodes().get(node).leaving()) {
        double length = Sums.of(Math.min(end, position(span.to())), -position(node));
        double arm = Sums.of(position(node) + length / 2, -pivot);
        if (length > 0 && arm != 0 && plane.lineLoad(span) != 0) {
          String name = "_" + book.span(span);
          sum.append(e.signed(sign * Math.signum(arm)))
              .append(
                  e.of("w" + letter(plane) + name, plane.lineLoad(span), Measure.FORCE_PER_LENGTH)
                      + "·"
                      + e.of("L" + name, length, Measure.LENGTH)
                      + "·"
                      + e.of("a" + name, Math.abs(arm), Measure.LENGTH));
        }
      }
    }
    return sum.toString();
  }

  private static String letter(Plane plane) {
    return plane == Plane.Y ? "y" : "z";
  }

  /**
   * A shaft's nodes, if it is one short beam with no clamp, whose moments are then sums of forces;
   * else none.
   */
  private List<Integer> simpleBeam(int shaft) {
    List<Integer> nodes =
        solved.nodesInOrder().stream().filter(node -> solved.shaftOf(node) == shaft).toList();
    boolean simple =
        nodes.size() <= MOST_TERMS
            && nodes.stream().noneMatch(node -> fitting(node).mount() == Fitting.Mount.CLAMP)
            && solved.model().spans(solved.layout().shafts().get(shaft)).stream()
                .allMatch(span -> span.outerLayer(span.start()) != null);
    return simple ? nodes : List.of();
  }

  private void bearing(int node) {
    Bending bending = solved.bending();
    List<Integer> beam = solved.shaftOf(node) < 0 ? List.of() : simpleBeam(solved.shaftOf(node));
    List<Integer> others =
        beam.stream()
            .filter(other -> other != node && fitting(other).mount() == Fitting.Mount.BEARING)
            .toList();
    for (Plane plane : PLANES) {
      String symbol = "R" + letter(plane) + "_" + book.node(node);
      double reaction = bending.reaction(node, plane);
      if (reaction != 0 && others.size() == 1) {
        book.work(
            "Moments about " + book.node(others.get(0)),
            symbol,
            reaction,
            Measure.FORCE,
            e -> lever(e, beam, plane, node, others.get(0)));
      } else if (reaction != 0) {
        book.say(
            (others.size() > 1
                    ? "By the three-moment method: "
                    : "From equilibrium and the supports' conditions: ")
                + book.value(symbol, reaction, Measure.FORCE));
      }
    }
    book.work(
        "The radial force at " + book.node(node),
        "F",
        bending.reaction(node, Plane.RESULTANT),
        Measure.FORCE,
        e ->
            "√("
                + e.of("Ry", bending.reaction(node, Plane.Y), Measure.FORCE)
                + "^2 + "
                + e.of("Rz", bending.reaction(node, Plane.Z), Measure.FORCE)
                + "^2)");
  }

  private String lever(Equation e, List<Integer> beam, Plane plane, int bearing, int pivot) {
    StringBuilder sum = new StringBuilder();
    double side = Math.signum(position(bearing) - position(pivot));
    for (int node : beam) {
      double arm = position(node) - position(pivot);
      if (load(node, plane) != 0 && arm != 0) {
        sum.append(e.signed(-side * Math.signum(arm)))
            .append(moment(e, "F", node, plane, load(node, plane), Math.abs(arm)));
      }
      sum.append(couple(e, node, plane, -side));
    }
    sum.append(lineLoads(e, beam, plane, Double.POSITIVE_INFINITY, position(pivot), -side));
    return Equation.grouped(Equation.sum(sum))
        + "/"
        + e.of("span", Math.abs(position(bearing) - position(pivot)), Measure.LENGTH);
  }

  private String moment(Equation e, String kind, int node, Plane plane, double force, double arm) {
    String name = "_" + book.node(node);
    return e.of(kind + letter(plane) + name, force, Measure.FORCE)
        + "·"
        + e.of("a" + name, arm, Measure.LENGTH);
  }

  private void momentFromTheLeft(Survey.Spot spot, Plane plane) {
    double x = solved.model().position(spot.span().segment(), spot.position());
    List<Integer> beam = simpleBeam(solved.shaftOf(spot.span().from()));
    if (beam.isEmpty() || moment(spot, plane) == 0) {
      return;
    }
    book.work(
        "From the forces on its left",
        "M" + letter(plane),
        moment(spot, plane),
        Measure.TORQUE,
        e -> {
          StringBuilder sum = new StringBuilder();
          for (int node : beam.subList(0, beam.indexOf(spot.span().from()) + 1)) {
            double arm = Sums.of(x, -position(node));
            double reaction = solved.bending().reaction(node, plane);
            sum.append(
                reaction * arm == 0 ? "" : " + " + moment(e, "R", node, plane, reaction, arm));
            sum.append(
                load(node, plane) * arm == 0
                    ? ""
                    : " + " + moment(e, "F", node, plane, load(node, plane), arm));
            sum.append(couple(e, node, plane, -1));
          }
          return Equation.sum(sum.append(lineLoads(e, beam, plane, x, x, -1)));
        });
  }

  private void critical() {
    CombinedStress.Critical critical =
        new CombinedStress(solved.solution(), solved.bending())
            .critical(Combined.Result.VON_MISES, Place.EVERYWHERE);
    Survey.Spot spot = critical.spot();
    Combined stresses = critical.stresses();
    book.say(
        "The critical section is in "
            + solved.model().segment(spot.span()).name()
            + ", at x = "
            + solved
                .units()
                .distance(solved.model().position(spot.span().segment(), spot.position()))
            + ".");
    PLANES.forEach(plane -> momentFromTheLeft(spot, plane));
    book.work(
        "Bending moment",
        "Mb",
        moment(spot, Plane.RESULTANT),
        Measure.TORQUE,
        e ->
            "√("
                + e.of("My", moment(spot, Plane.Y), Measure.TORQUE)
                + "^2 + "
                + e.of("Mz", moment(spot, Plane.Z), Measure.TORQUE)
                + "^2)");
    book.say(
        "There, with any Kt: bending "
            + book.value("σb", stresses.bending(), Measure.STRESS)
            + ", axial "
            + book.value("σa", stresses.axial(), Measure.STRESS)
            + ", shear "
            + book.value("τ", stresses.shear(), Measure.STRESS));
    book.work(
        "Von Mises",
        "σ'",
        stresses.get(Combined.Result.VON_MISES),
        Measure.STRESS,
        e ->
            "√(("
                + e.of("σb", stresses.bending(), Measure.STRESS)
                + " + |"
                + e.of("σa", stresses.axial(), Measure.STRESS)
                + "|)^2 + 3·"
                + e.of("τ", stresses.shear(), Measure.STRESS)
                + "^2)");
  }

  private double moment(Survey.Spot spot, Plane plane) {
    return solved.bending().moments(plane).at(spot.span(), spot.position());
  }
}
