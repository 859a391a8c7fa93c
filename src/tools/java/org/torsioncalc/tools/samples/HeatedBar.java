package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Chart;
import org.torsioncalc.tools.samples.layout.Sample;
import org.torsioncalc.tools.samples.layout.Sample.Column;

/** An axial bar that grows until it meets a wall. */
final class HeatedBar {
  private HeatedBar() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Axial bars with a gap and heat");
    sheet.heading("Problem");
    sheet.text(
        """
        A steel bar AB and an aluminium bar BC are joined in line and fixed at A. A wall stands just
        clear of C. A force pushes B towards the wall, and both bars are warmed. Does the gap close?
        Find the reactions and the stresses, and see at what warming the wall starts to push.
        """);
    sheet.model(
        "bars",
        "BAR_CHECK",
        """
        Segment | Length [mm] | Area [mm²] | E [GPa] | Expansion [1/K] | Temperature change [K]
        AB      | 500         | 600        | 200     | 0.000012        | 60
        BC      | 350         | 900        | 70      | 0.000023        | 60

        At | Force [kN] | Support | Gap [mm]
        A  |            | fixed   |
        B  | 24         |         |
        C  |            | fixed   | 0.45
        """);
    sheet.heading("Answers");
    sheet.result("Reaction at A", "=BAR_REACTION(bars;\"A\";{unit})", "kN", 2);
    sheet.result("Reaction of the wall", "=BAR_REACTION(bars;\"C\";{unit})", "kN", 2);
    sheet.result("Stress in the steel", "=BAR_STRESS(bars;\"AB\";{unit})", "MPa", 2);
    sheet.result("Stress in the aluminium", "=BAR_STRESS(bars;\"BC\";{unit})", "MPa", 2);
    sheet.result("Displacement of B", "=BAR_DISPLACEMENT(bars;\"B\";{unit})", "mm", 3);
    String warmed = "BAR_WITH(bars;\"AB.Temperature change\";{A};\"BC.Temperature change\";{A})";
    sheet.sweep(
        "Warming [K]",
        "0 | 10 | 20 | 25 | 40 | 60 | 80",
        new Column("Travel of C [mm]", "=BAR_DISPLACEMENT(" + warmed + ";\"C\";\"mm\")", 3),
        new Column("Wall's push [kN]", "=-BAR_REACTION(" + warmed + ";\"C\";\"kN\")", 2));
    sheet.showFormula('C');
    sheet.headingOnNewPage("Diagrams");
    sheet.charts(
        sheet.along(
            "Displacement", "Displacement [mm]", "=BAR_DIAGRAM(bars;\"displacement\";\"mm\")"),
        new Chart("The wall's push", "Warming [K]", "Force [kN]", sheet.swept('C')));
    sheet.working("Working", "BAR_WORKING(bars)");
    return sheet;
  }
}
