package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** Two shafts that equilibrium alone cannot solve. */
final class IndeterminateShafts {
  private IndeterminateShafts() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Statically indeterminate and composite shafts");
    fixedEnds(sheet);
    composite(sheet);
    return sheet;
  }

  private static void fixedEnds(Sample sheet) {
    sheet.heading("A shaft fixed at both ends");
    sheet.text(
        """
        A shaft is welded into a frame at A and D, and is bored out from C to D. Arms at B and C
        twist it the same way. Equilibrium gives only the sum of the two reactions; the other
        condition is that D does not turn against A. Find the reactions and the greatest stress.
        """);
    sheet.model(
        "shaft",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | Bore [mm] | G [GPa]
        AB      | 350         | 36            |           | 80
        BC      | 450         | 44            |           | 80
        CD      | 300         | 44            | 30        | 80

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 700          |
        C  | 450          |
        D  |              | fixed
        """);
    sheet.result("Reaction at A", "=SHAFT_REACTION(shaft;\"A\";{unit})", "N·m", 1);
    sheet.result("Reaction at D", "=SHAFT_REACTION(shaft;\"D\";{unit})", "N·m", 1);
    sheet.result("Greatest shear stress", "=SHAFT_STRESS(shaft;{unit})", "MPa", 2);
    sheet.result("Rotation of B", "=SHAFT_TWIST(shaft;\"B\";{unit})", "deg", 3);
    sheet.table("=SHAFT_TABLE(shaft;\"stations\";\"model\")", 4, 0, 0, 1, 1, 4);
    sheet.charts(
        sheet.along("Internal torque", "Torque [N·m]", "=SHAFT_DIAGRAM(shaft;\"torque\";\"N·m\")"),
        sheet.along("Twist", "Rotation [deg]", "=SHAFT_DIAGRAM(shaft;\"twist\";\"deg\")"));
    sheet.working("Working, fixed ends", "SHAFT_WORKING(shaft)");
  }

  private static void composite(Sample sheet) {
    sheet.headingOnNewPage("A core bonded in a jacket");
    sheet.text(
        """
        A steel core is bonded inside an aluminium jacket, so both twist through the same angle. Two
        rows between the same stations are such layers. How do they share the torque, and which is
        stressed more?
        """);
    sheet.model(
        "composite",
        "SHAFT_CHECK",
        """
        Segment | Name   | Length [mm] | Diameter [mm] | Bore [mm] | G [GPa]
        AB      | Core   | 900         | 32            |           | 80
        AB      | Jacket | 900         | 52            | 32        | 26

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 1400         |
        """);
    sheet.result("Torque in the core", "=SHAFT_TORQUE(composite;\"Core\";{unit})", "N·m", 1);
    sheet.result("Torque in the jacket", "=SHAFT_TORQUE(composite;\"Jacket\";{unit})", "N·m", 1);
    sheet.result("Stress in the core", "=SHAFT_STRESS(composite;\"Core\";{unit})", "MPa", 2);
    sheet.result("Stress in the jacket", "=SHAFT_STRESS(composite;\"Jacket\";{unit})", "MPa", 2);
    sheet.result("Twist of the composite shaft", "=SHAFT_TWIST(composite;\"B\";{unit})", "deg", 3);
    sheet.working("Working, composite", "SHAFT_WORKING(composite)");
  }
}
