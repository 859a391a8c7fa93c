package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** Three shafts joined by two meshes, loaded by power and speed. */
final class GearTrain {
  private GearTrain() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("A gear train");
    sheet.heading("Problem");
    sheet.text(
        """
        A motor at A drives a winch at F through two pairs of spur gears, B with C and D with E.
        Neglect friction. Find the torque in each shaft, the greatest stress, the forces on the
        teeth, and how far the twist of all three shafts makes the winch lag.
        """);
    sheet.model(
        "train",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | G [GPa]
        AB      | 300         | 22            | 80
        CD      | 200         | 32            | 80
        EF      | 450         | 48            | 80

        At | Power [kW] | Speed [rpm]
        A  | 11         | 1440
        F  | -11        |

        Gear | Mate | Radius [mm] | Mate radius [mm]
        B    | C    | 30          | 90
        D    | E    | 40          | 160
        """);
    sheet.heading("Answers");
    sheet.result("Torque in the motor shaft", "=SHAFT_TORQUE(train;\"AB\";{unit})", "N·m", 1);
    sheet.result("Torque in the middle shaft", "=SHAFT_TORQUE(train;\"CD\";{unit})", "N·m", 1);
    sheet.result("Torque in the winch shaft", "=SHAFT_TORQUE(train;\"EF\";{unit})", "N·m", 1);
    sheet.result("Greatest shear stress", "=SHAFT_STRESS(train;{unit})", "MPa", 2);
    sheet.result("Rotation of F, with A as zero", "=SHAFT_TWIST(train;\"F\";{unit})", "deg", 3);
    sheet.table("=SHAFT_TABLE(train;\"gears\";\"model\")", 2, 0, 0, 2, 1, 1, 0);
    sheet.headingOnNewPage("Diagrams");
    sheet.charts(
        sheet.along(
            "Torque, shafts end to end",
            "Torque [N·m]",
            "=SHAFT_DIAGRAM(train;\"torque\";\"N·m\")"),
        sheet
            .along(
                "Stress, shafts end to end",
                "Stress [MPa]",
                "=SHAFT_DIAGRAM(train;\"stress\";\"MPa\")")
            .fromZero());
    sheet.working("Working", "SHAFT_WORKING(train)");
    return sheet;
  }
}
