package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** A torque per length that varies linearly. */
final class DistributedTorque {
  private DistributedTorque() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Distributed torque");
    sheet.heading("Problem");
    sheet.text(
        """
        A rig at A turns a steel pipe that stands in the ground from B to C. The soil resists with a
        torque per length that grows evenly with depth. Find the torque the rig supplies, the
        greatest stress, the torque at a chosen point, and how far the tip lags the rig.
        """);
    sheet.model(
        "pipe",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | Bore [mm] | G [GPa] | Distributed torque [N·m/m] | End distributed torque [N·m/m]
        AB      | 2000        | 60            | 48        | 80      |                            |
        BC      | 3000        | 60            | 48        | 80      | -100                       | -700

        At | Support
        A  | held
        """);
    sheet.heading("Answers");
    sheet.result("Torque from the rig", "=SHAFT_REACTION(pipe;\"A\";{unit})", "N·m", 1);
    sheet.result("Greatest shear stress", "=SHAFT_STRESS(pipe;{unit})", "MPa", 2);
    sheet.input("at", "Point of interest, from A", "3500", "mm");
    sheet.result("Torque at that point", "=SHAFT_TORQUE(pipe;{at};{unit})", "N·m", 1);
    sheet.result("Rotation of the tip", "=SHAFT_TWIST(pipe;\"C\";{unit})", "deg", 3);
    sheet.charts(
        sheet.along("Internal torque", "Torque [N·m]", "=SHAFT_DIAGRAM(pipe;\"torque\";\"N·m\")"),
        sheet.along("Twist", "Rotation [deg]", "=SHAFT_DIAGRAM(pipe;\"twist\";\"deg\")"));
    sheet.working("Working", "SHAFT_WORKING(pipe)");
    return sheet;
  }
}
