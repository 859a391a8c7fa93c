package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Chart;
import org.torsioncalc.tools.samples.layout.Sample;

/** Torque with bending in two planes, then sizing for yield and for fatigue. */
final class TransmissionShaft {
  private TransmissionShaft() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("A transmission shaft bent in two planes");
    statics(sheet);
    diagrams(sheet);
    sizing(sheet);
    sheet.working("Working", "SHAFT_WORKING(shaft)");
    return sheet;
  }

  private static void statics(Sample sheet) {
    sheet.heading("Problem");
    sheet.text(
        """
        A countershaft runs in bearings at A and D. A gear at B drives it, and a pulley at C takes
        the torque off; both also push it sideways. Find the bearing loads, the greatest moment and
        stress, and the deflection at the gear. Then size the gear's seat against yield and fatigue.
        """);
    sheet.model(
        "shaft",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa] | E [GPa]
        AB      | 150         | 45            | 80      | 207
        BC      | 300         | 45            | 80      | 207
        CD      | 120         | 40            | 80      | 207

        At | Support | Torque [N·m] | Fy [N] | Fz [N]
        A  | bearing |              |        |
        B  |         | 400          | -1450  | 4000
        C  |         | -400         | -3200  | -1800
        D  | bearing |              |        |
        """);
    sheet.heading("Answers");
    sheet.result("Load on bearing A", "=SHAFT_BEARING(shaft;\"A\";{unit})", "N", 0);
    sheet.result("Load on bearing D", "=SHAFT_BEARING(shaft;\"D\";{unit})", "N", 0);
    sheet.result("Greatest bending moment", "=SHAFT_MOMENT(shaft;{unit})", "N·m", 1);
    sheet.result(
        "Greatest von Mises stress", "=SHAFT_COMBINED(shaft;\"von mises\";{unit})", "MPa", 2);
    sheet.result("Deflection at the gear", "=SHAFT_DEFLECTION(shaft;\"B\";{unit})", "mm", 3);
  }

  private static void diagrams(Sample sheet) {
    sheet.headingOnNewPage("Diagrams");
    sheet.charts(
        inBothPlanes(sheet, "Bending moment", "moment", "N·m"),
        inBothPlanes(sheet, "Deflection", "deflection", "mm"));
    sheet.charts(
        sheet.along("Internal torque", "Torque [N·m]", "=SHAFT_DIAGRAM(shaft;\"torque\";\"N·m\")"),
        sheet
            .along(
                "Von Mises stress", "Stress [MPa]", "=SHAFT_DIAGRAM(shaft;\"von mises\";\"MPa\")")
            .fromZero());
  }

  private static Chart inBothPlanes(Sample sheet, String title, String what, String unit) {
    String formula = "=SHAFT_DIAGRAM(shaft;\"%s\";\"" + unit + "\")";
    return new Chart(
        title,
        "x [mm]",
        title + " [" + unit + "]",
        sheet.diagram("Resultant", formula.formatted(what)),
        sheet.diagram("Plane y", formula.formatted(what + " y")),
        sheet.diagram("Plane z", formula.formatted(what + " z")));
  }

  private static void sizing(Sample sheet) {
    sheet.heading("Sizing the gear's seat");
    sheet.text(
        """
        The shaft turns under steady loads, so its bending stress reverses every turn while its
        torque stays constant. The factors Kf and Kfs allow for the keyway, and the endurance limit
        is already corrected for surface and size.
        """);
    sheet.result("moment", "Moment at B", "=SHAFT_MOMENT(shaft;\"B\";{unit})", "N·m", 1);
    sheet.result("torque", "Torque at B", "=SHAFT_TORQUE(shaft;\"B\";{unit})", "N·m", 1);
    sheet.input("allowable", "Allowable von Mises stress", "200", "MPa");
    sheet.input("endurance", "Endurance limit", "190", "MPa");
    sheet.input("ultimate", "Ultimate strength", "620", "MPa");
    sheet.input("kf", "Kf, in bending", "1.9", "");
    sheet.input("kfs", "Kfs, in torsion", "1.6", "");
    sheet.input("safety", "Factor of safety wanted", "1.5", "");
    sheet.input("seat", "Diameter chosen for the seat", "45", "mm");
    sheet.result(
        "Least diameter against yield",
        "=TORSION_COMBINED_DIAMETER(\"von mises\";{torque};{moment};0;{allowable};{unit})",
        "mm",
        2);
    String loading = "\"goodman\";{moment};0;0;{torque};{endurance};{ultimate};0;";
    sheet.result(
        "Least diameter against fatigue",
        "=TORSION_FATIGUE_DIAMETER(" + loading + "{kf};{kfs};{safety};{unit})",
        "mm",
        2);
    sheet.result(
        "achieved",
        "Factor of safety in fatigue",
        "=TORSION_FATIGUE_SAFETY(" + loading + "{seat}; ;{kf};{kfs})",
        "",
        2);
    sheet.explanation(
        "=TORSION_EXPLAIN(\"TORSION_FATIGUE_SAFETY\";" + loading + "{seat}; ;{kf};{kfs})", 4);
    sheet.checkThat("{achieved}>={safety}", "the chosen seat has the factor of safety wanted");
  }
}
