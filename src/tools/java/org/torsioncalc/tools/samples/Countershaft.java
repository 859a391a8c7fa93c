package org.torsioncalc.tools.samples;

import java.util.List;
import org.torsioncalc.tools.samples.layout.Sample;

/** A gearbox shaft, from its power to its diameters. */
final class Countershaft {
  private Countershaft() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("A countershaft, from its power to its diameters");
    problem(sheet);
    answers(sheet);
    sheet.headingOnNewPage("Along the shaft");
    for (String what : List.of("moment", "safety", "slope")) {
      sheet.drawing("SHAFT_DRAWING(shaft;\"" + what + "\"", 40);
    }
    return sheet;
  }

  private static void problem(Sample sheet) {
    sheet.heading("Problem");
    sheet.text(
        """
        A countershaft takes 11 kW at 480 rpm through the gear at C, and passes it on through the
        pinion at F. Both are keyed, and their mates lie on opposite sides. The gears' seats have
        the diameter d, and the other sizes are shares of it. Find the least d that gives a factor
        of safety of 2 in fatigue by Goodman, and keeps the slope at the bearings within 0.001 rad.
        """);
    sheet.model(
        "shaft",
        "SHAFT_CHECK",
        """
        Segment | Length [mm] | Diameter [mm] | Material | Finish
        AB      | 20          | 0.8 ?d        | 1045 CD  | machined
        BC      | 40          | ?d            | 1045 CD  | machined
        CD      | 30          | ?d            | 1045 CD  | machined
        DE      | 80          | 1.2 ?d        | 1045 CD  | machined
        EF      | 35          | ?d            | 1045 CD  | machined
        FG      | 45          | ?d            | 1045 CD  | machined
        GH      | 20          | 0.8 ?d        | 1045 CD  | machined

        At | Power [kW] | Speed [rpm] | Carries | Pitch diameter [mm] | Mate direction [deg] | Notch   | Mass [kg]
        C  | 11         | 480         | spur    | 240                 | 0                    | keyseat | 9
        F  | -11        |             | spur    | 90                  | 180                  | keyseat | 2

        At | Support | Rating [kN] | Fillet [mm]
        A  | bearing | 25          |
        B  |         |             | 0.03 ?d
        D  |         |             | 0.08 ?d
        E  |         |             | 0.08 ?d
        G  |         |             | 0.03 ?d
        H  | bearing | 35          |

        Require        | Is       | Value
        goodman        | at least | 2
        slope A        | at most  | 0.001
        slope H        | at most  | 0.001
        """);
  }

  private static void answers(Sample sheet) {
    sheet.headingOnNewPage("Answers");
    sheet.result("Least diameter of the seats", "=SHAFT_SOLVE(shaft;\"d\";{unit})", "mm", 2);
    sheet.result("Safety against fatigue", "=SHAFT_SAFETY(shaft;\"goodman\")", "", 2);
    sheet.result(
        "The same, for 99 in 100 shafts", "=SHAFT_SAFETY(shaft;\"goodman\"; ;0.99)", "", 2);
    sheet.result("Safety against yield", "=SHAFT_SAFETY(shaft;\"yield\")", "", 2);
    sheet.result("Slope at H", "=SHAFT_SLOPE(shaft;\"H\";{unit})", "mrad", 3);
    sheet.result("Load on bearing H", "=SHAFT_BEARING(shaft;\"H\";{unit})", "N", 0);
    sheet.result("Least life of a bearing", "=SHAFT_BEARING_LIFE(shaft;{unit})", "h", 0);
    sheet.result("First critical speed", "=SHAFT_CRITICAL_SPEED(shaft;{unit})", "rpm", 0);
    sheet.table("=SHAFT_TABLE(shaft;\"wheels\";\"model\")", 2, 0, 0, 1, 0, 0, 0, 0, 0);
    sheet.table("=SHAFT_TABLE(shaft;\"safety\";\"model\")", 13, 0, 0, 0, 2, 2, 0, 2, 2);
  }
}
