package org.torsioncalc.report.working;

import java.util.List;
import org.torsioncalc.machine.PointLoad;
import org.torsioncalc.machine.Wheel;
import org.torsioncalc.numerics.Sums;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.shaft.WheelLoad;
import org.torsioncalc.text.Figures;
import org.torsioncalc.units.Measure;

/** The working for the forces that gears, chains and belts put on their shafts. */
record WheelSteps(SolvedModel solved, WorkingLines book) {
  private static final int MOST_WHEELS = 12;

  void write() {
    book.heading("Forces of the wheels");
    List<WheelLoad> wheels = solved.bending().wheels();
    wheels.stream().limit(MOST_WHEELS).forEach(this::wheel);
    if (wheels.size() > MOST_WHEELS) {
      book.say("The table of wheels has the other " + (wheels.size() - MOST_WHEELS) + ".");
    }
  }

  private void wheel(WheelLoad load) {
    Wheel wheel = load.wheel();
    Wheel.Forces forces = load.forces();
    book.say(
        "The "
            + wheel.words()
            + " at "
            + book.node(load.node())
            + " meets "
            + (load.mate() < 0 ? "its mate" : book.node(load.mate()))
            + " at θ = "
            + degrees(wheel.direction() % (2 * Math.PI))
            + " from +y towards +z"
            + (wheel.isGear()
                ? ", with a pressure angle α of " + degrees(wheel.pressureAngle())
                : "")
            + (wheel.helixAngle() == 0
                ? ""
                : " and a helix angle ψ of " + degrees(wheel.helixAngle()))
            + ".");
    book.work(
        "Tangential",
        "Ft",
        forces.tangential(),
        Measure.FORCE,
        e -> e.of("M", load.torque(), Measure.TORQUE) + "/" + radius(e, wheel));
    book.work(
        "Towards the mate", "Fr", forces.radial(), Measure.FORCE, e -> radial(e, wheel, forces));
    components(wheel, forces);
  }

  private void components(Wheel wheel, Wheel.Forces forces) {
    PointLoad onShaft = forces.onShaft();
    double cos = Sums.cleared(Math.cos(wheel.direction()), 1);
    double sin = Sums.cleared(Math.sin(wheel.direction()), 1);
    book.work(
        "Fy",
        onShaft.y(),
        Measure.FORCE,
        e ->
            force(e, "Fr", forces.radial())
                + "·"
                + ratio(e, "cos θ", cos)
                + (wheel.isGear()
                    ? " − " + force(e, "Ft", forces.tangential()) + "·" + ratio(e, "sin θ", sin)
                    : ""));
    book.work(
        "Fz",
        onShaft.z(),
        Measure.FORCE,
        e ->
            force(e, "Fr", forces.radial())
                + "·"
                + ratio(e, "sin θ", sin)
                + (wheel.isGear()
                    ? " + " + force(e, "Ft", forces.tangential()) + "·" + ratio(e, "cos θ", cos)
                    : ""));
    if (onShaft.x() == 0) {
      return;
    }
    book.work(
        "Thrust",
        "Fx",
        onShaft.x(),
        Measure.FORCE,
        e ->
            "−"
                + force(e, "Ft", forces.tangential())
                + "·"
                + ratio(e, "tan ψ", Math.tan(wheel.helixAngle())));
    book.work(
        "Its couple about y",
        "Cy",
        onShaft.aboutY(),
        Measure.TORQUE,
        e -> radius(e, wheel) + "·" + force(e, "Fx", onShaft.x()) + "·" + ratio(e, "sin θ", sin));
    book.work(
        "And about z",
        "Cz",
        onShaft.aboutZ(),
        Measure.TORQUE,
        e ->
            "−"
                + radius(e, wheel)
                + "·"
                + force(e, "Fx", onShaft.x())
                + "·"
                + ratio(e, "cos θ", cos));
  }

  private static String radial(Equation e, Wheel wheel, Wheel.Forces forces) {
    String size = "|" + force(e, "Ft", forces.tangential()) + "|";
    return switch (wheel.kind()) {
      case CHAIN -> size;
      case BELT ->
          size
              + "·("
              + ratio(e, "k", wheel.tensionRatio())
              + " + 1)/("
              + ratio(e, "k", wheel.tensionRatio())
              + " − 1)";
      case GEAR, RING_GEAR ->
          (wheel.kind() == Wheel.Kind.GEAR ? "−" : "")
              + size
              + "·"
              + ratio(e, "tan α", Math.tan(wheel.pressureAngle()))
              + (wheel.helixAngle() == 0
                  ? ""
                  : "/" + ratio(e, "cos ψ", Math.cos(wheel.helixAngle())));
    };
  }

  private static String radius(Equation e, Wheel wheel) {
    return e.of("r", wheel.radius(), Measure.LENGTH);
  }

  private static String force(Equation e, String name, double value) {
    return e.of(name, value, Measure.FORCE);
  }

  private static String ratio(Equation e, String name, double value) {
    return e.of(name, value, Measure.RATIO);
  }

  private static String degrees(double angle) {
    return Figures.shown(Math.toDegrees(angle)) + "°";
  }
}
