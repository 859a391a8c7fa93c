package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Chart;
import org.torsioncalc.tools.samples.layout.Sample;
import org.torsioncalc.tools.samples.layout.Sample.Column;

/** Five ways to vary an input without copying a calculation. */
final class WhatIfTables {
  private WhatIfTables() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("What-if tables");
    solidAgainstHollow(sheet);
    stressGrid(sheet);
    changedModel(sheet);
    designChart(sheet);
    fillet(sheet);
    return sheet;
  }

  private static void solidAgainstHollow(Sample sheet) {
    sheet.heading("Solid against hollow");
    sheet.text(
        "Size a shaft for one torque and one stress, with ever larger bores. How much weight does a"
            + " bore save?");
    sheet.input("torque", "Torque to carry", "1200", "N·m");
    sheet.input("allowable", "Allowable shear stress", "60", "MPa");
    sheet.result(
        "solid", "Diameter if solid", "=TORSION_DIAMETER({torque};{allowable};\"mm\")", "mm", 2);
    sheet.sweep(
        "Bore ratio",
        "0 | 0.2 | 0.4 | 0.5 | 0.6 | 0.7 | 0.8 | 0.9",
        new Column("Diameter [mm]", "=TORSION_DIAMETER({torque};{allowable}; ; ;{A};\"mm\")", 2),
        new Column("Bore [mm]", "={A}*{B}", 2),
        new Column("Area [mm²]", "=TORSION_AREA({B};{C})", 0),
        new Column("Weight [% of solid]", "=100*{D}/TORSION_AREA({solid.value})", 1));
    sheet.showFormula('B');
    sheet.charts(
        new Chart(
            "Size at equal strength", "Bore / diameter [–]", "Diameter [mm]", sheet.swept('B')),
        new Chart(
            "Weight at equal strength",
            "Bore / diameter [–]",
            "Weight [% of solid]",
            sheet.swept('E')));
  }

  private static void stressGrid(Sample sheet) {
    sheet.heading("Stress by torque and diameter");
    sheet.text(
        """
        One array formula fills this grid, from a column of torques and a row of diameters, each typed with its unit.
        """);
    sheet.grid(
        "Stress [MPa]",
        "100 N·m | 200 N·m | 500 N·m | 1 kN·m | 2 kN·m",
        "25 mm | 30 mm | 35 mm | 40 mm | 45 mm | 50 mm | 60 mm | 80 mm",
        "=TORSION_TAU({down};{across};\"MPa\")");
    sheet.showFormula('B');
  }

  private static void changedModel(Sample sheet) {
    sheet.headingOnNewPage("One input of a model");
    sheet.text(
        """
        This shaft is fixed at both ends, so a thicker AB draws more of the torque to itself.
        SHAFT_WITH solves it again for each diameter and leaves the model as typed.
        """);
    sheet.model(
        "shaft",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa]
        AB      | 400         | 30            | 80
        BC      | 600         | 40            | 80

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 900          |
        C  |              | fixed
        """);
    String changed = "SHAFT_WITH(shaft;\"AB.Diameter\";{A})";
    sheet.sweep(
        "Diameter of AB [mm]",
        "20 | 25 | 30 | 35 | 40 | 50 | 60",
        new Column("Reaction at A [N·m]", "=SHAFT_REACTION(" + changed + ";\"A\";\"N·m\")", 1),
        new Column("Stress in AB [MPa]", "=SHAFT_STRESS(" + changed + ";\"AB\";\"MPa\")", 2),
        new Column("Stress in BC [MPa]", "=SHAFT_STRESS(" + changed + ";\"BC\";\"MPa\")", 2));
    sheet.showFormula('B');
    sheet.charts(
        new Chart(
                "Stress on each side of the load",
                "Diameter of AB [mm]",
                "Stress [MPa]",
                sheet.swept('C'),
                sheet.swept('D'))
            .fromZero());
  }

  private static void designChart(Sample sheet) {
    sheet.headingOnNewPage("A design chart");
    sheet.text(
        "One array formula solves this shaft for its least diameter, at every torque and every"
            + " allowable stress.");
    sheet.model(
        "design",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa]
        AB      | 1000        | ?d            | 80

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 1000         |

        Require | Is      | Value
        stress  | at most | 60 MPa
        """);
    sheet.gap();
    sheet.grid(
        "Torque at B [N·m]",
        "100 | 250 | 500 | 1000 | 2000 | 3000",
        "40 MPa | 60 MPa | 100 MPa",
        "=SHAFT_SWEEP(design;\"?d\";\"B.Torque\";{down};\"stress.Value\";{across};\"mm\")");
    sheet.showFormula('B');
    sheet.charts(
        new Chart(
                "Least diameter for each allowable stress",
                "Torque [N·m]",
                "Diameter [mm]",
                sheet.swept('B'),
                sheet.swept('C'),
                sheet.swept('D'))
            .fromZero());
  }

  private static void fillet(Sample sheet) {
    sheet.headingOnNewPage("A fillet radius");
    sheet.text(
        "A shoulder raises the stress in the smaller diameter. How large must its fillet be?");
    sheet.input("torque", "Torque at the shoulder", "600", "N·m");
    sheet.input("large", "Larger diameter", "50", "mm");
    sheet.input("small", "Smaller diameter", "40", "mm");
    sheet.input("allowable", "Allowable stress in the fillet", "72", "MPa");
    sheet.result(
        "nominal",
        "Stress away from the fillet",
        "=TORSION_TAU({torque};{small};\"MPa\")",
        "MPa",
        2);
    sheet.result(
        "Least fillet radius",
        "=TORSION_FILLET({torque};{allowable};{large};{small};{unit})",
        "mm",
        2);
    sheet.sweep(
        "Radius [mm]",
        "1 | 1.5 | 2 | 2.5 | 3 | 4 | 5 | 6",
        new Column("Kt", "=TORSION_KT({large};{small};{A}&\" mm\")", 3),
        new Column("Peak stress [MPa]", "={B}*{nominal.value}", 2),
        new Column("Allowable [MPa]", "=TORSION_CONVERT({allowable};\"MPa\")", 2));
    sheet.showFormula('B');
    sheet.charts(
        new Chart(
                "Stress in the fillet",
                "Fillet radius [mm]",
                "Stress [MPa]",
                sheet.swept('C'),
                sheet.swept('D'))
            .fromZero());
  }
}
