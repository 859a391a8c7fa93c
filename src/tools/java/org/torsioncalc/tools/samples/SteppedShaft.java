package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** The simplest model: a determinate shaft with its four diagrams. */
final class SteppedShaft {
  private SteppedShaft() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("A stepped shaft");
    sheet.heading("Problem");
    sheet.text(
        """
        A steel shaft is built in at A and steps down twice. Three levers twist it, the middle one
        against the other two. Find the greatest stress, the rotation of the free end, and by what
        factor all three torques may grow before either limit is reached.
        """);
    sheet.model(
        "shaft",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa]
        AB      | 400         | 50            | 80
        BC      | 300         | 40            | 80
        CD      | 350         | 30            | 80

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 1800         |
        C  | -900         |
        D  | 300          |
        """);
    sheet.input("stress", "Allowable shear stress", "70", "MPa");
    sheet.input("twist", "Allowable rotation", "1.5", "deg");
    sheet.heading("Answers");
    sheet.result("Reaction at A", "=SHAFT_REACTION(shaft;\"A\";{unit})", "N·m", 1);
    sheet.result("Greatest shear stress", "=SHAFT_STRESS(shaft;{unit})", "MPa", 2);
    sheet.result("Rotation of D", "=SHAFT_TWIST(shaft;\"D\";{unit})", "deg", 3);
    sheet.result("Factor on the torques", "=SHAFT_CAPACITY(shaft;{stress};{twist})", "", 3);
    sheet.table(
        "=SHAFT_TABLE(shaft;\"segments\";\"model\")", 3, 0, 0, 0, Sample.SCIENTIFIC, 1, 2, 4, 2);
    sheet.headingOnNewPage("Diagrams");
    sheet.charts(
        sheet
            .along("Outline", "Radius [mm]", "=SHAFT_DIAGRAM(shaft;\"outline\";\"mm\")")
            .fromZero(),
        sheet.along("Internal torque", "Torque [N·m]", "=SHAFT_DIAGRAM(shaft;\"torque\";\"N·m\")"));
    sheet.charts(
        sheet
            .along("Peak shear stress", "Stress [MPa]", "=SHAFT_DIAGRAM(shaft;\"stress\";\"MPa\")")
            .fromZero(),
        sheet.along("Twist", "Rotation [deg]", "=SHAFT_DIAGRAM(shaft;\"twist\";\"deg\")"));
    sheet.working("Working", "SHAFT_WORKING(shaft)");
    return sheet;
  }
}
