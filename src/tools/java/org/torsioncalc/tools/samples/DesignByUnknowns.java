package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** Problems that ask for an input, each solved by an unknown and its conditions. */
final class DesignByUnknowns {
  private DesignByUnknowns() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Design by unknowns");
    leastShaft(sheet);
    greatestTorque(sheet);
    equalReactions(sheet);
    sheet.working("Working", "SHAFT_WORKING(hollow)");
    return sheet;
  }

  private static void leastShaft(Sample sheet) {
    sheet.heading("The least hollow shaft");
    sheet.text(
        "A tube whose bore is 0.8 of its diameter carries 1200 N·m. Its stress may not pass 40 MPa,"
            + " nor its twist 0.75° a metre. Find the least diameter, and the mass.");
    sheet.model(
        "hollow",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | Bore [mm] | G [GPa] | Density [kg/m³]
        AB      | 1000        | ?d            | 0.8 ?d    | 78      | 7850

        At | Torque [N·m] | Support
        A  |              | fixed
        B  | 1200         |

        Require    | Is      | Value | Unit
        stress     | at most | 40    | MPa
        twist rate | at most | 0.75  | deg/m
        """);
    sheet.result("Least diameter", "=SHAFT_SOLVE(hollow;\"d\";{unit})", "mm", 2);
    sheet.result("Stress at that diameter", "=SHAFT_STRESS(hollow;{unit})", "MPa", 2);
    sheet.result("Mass of the tube", "=SHAFT_MASS(hollow;{unit})", "kg", 2);
  }

  private static void greatestTorque(Sample sheet) {
    sheet.headingOnNewPage("The greatest torque on a pair of geared shafts");
    sheet.text(
        "The stress may not pass 55 MPa, and A may not turn by more than 8°. How large may the"
            + " torque at A be?");
    sheet.model(
        "geared",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa]
        AB      | 600         | 20            | 77
        CD      | 900         | 25            | 77

        At | Torque [N·m] | Support
        A  | ?T           |
        D  |              | fixed

        Gear | Mate | Radius [mm] | Mate radius [mm]
        B    | C    | 22          | 60

        Require | Is      | Value | Unit
        stress  | at most | 55    | MPa
        twist A | at most | 8     | deg
        """);
    sheet.result("Greatest torque", "=SHAFT_SOLVE(geared;{unit})", "N·m", 2);
  }

  private static void equalReactions(Sample sheet) {
    sheet.headingOnNewPage("The gap that makes two reactions equal");
    sheet.text(
        "A bar stops short of the wall at B. How wide must the gap be for both walls to take half"
            + " the load?");
    sheet.model(
        "gapped",
        "BAR_CHECK",
        """
        Segment | Length [mm] | Area [mm²] | E [GPa]
        AC      | 800         | 500        | 200
        CB      | 400         | 500        | 200

        At | Force [kN] | Support | Gap [mm]
        A  |            | fixed   |
        C  | 90         |         |
        B  |            | fixed   | ?s

        Require    | Is       | Value
        reaction A | equal to | reaction B
        """);
    sheet.result("Width of the gap", "=BAR_SOLVE(gapped;\"?s\";{unit})", "mm", 3);
    sheet.heading("One member, without a table");
    sheet.text(
        "A tube with a bore of 25 mm carries the torque below. What outer diameter gives the"
            + " allowable stress?");
    sheet.input("torque", "Torque in the tube", "1250", "N·m");
    sheet.input("allowable", "Allowable stress", "70", "MPa");
    sheet.result(
        "Outer diameter",
        "=TORSION_SOLVE(\"TORSION_TAU\";{allowable};{torque};\"? mm\";\"25 mm\")",
        "mm",
        2);
  }
}
