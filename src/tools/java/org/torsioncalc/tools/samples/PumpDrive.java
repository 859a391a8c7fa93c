package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Chart;
import org.torsioncalc.tools.samples.layout.Sample;
import org.torsioncalc.tools.samples.layout.Sample.Column;

/** Natural frequencies and mode shapes of a geared drive. */
final class PumpDrive {
  private PumpDrive() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Motor, gearbox and pump");
    sheet.heading("Problem");
    sheet.text(
        """
        A motor drives a pump through a flywheel and a reduction gear. Nothing holds the train, so it
        can spin as a whole; that is not counted as a mode. Find its first three torsional
        frequencies and their shapes. Is any near the speed of the motor, or twice that speed,
        at which a misaligned coupling shakes a drive?
        """);
    sheet.model(
        "drive",
        "SHAFT_CHECK",
        """
        From     | To       | Length [mm] | Diameter [mm] | G [GPa] | Density [kg/m³]
        Motor    | Flywheel | 300         | 45            | 80      | 7850
        Flywheel | Pinion   | 250         | 35            | 80      | 7850
        Wheel    | Pump     | 700         | 55            | 80      | 7850

        At       | Inertia [kg·m²]
        Motor    | 0.35
        Flywheel | 0.2
        Pinion   | 0.01
        Wheel    | 0.3
        Pump     | 0.9

        Gear   | Mate  | Teeth | Mate teeth
        Pinion | Wheel | 24    | 60
        """);
    sheet.input("speed", "Motor speed", "1480", "rpm");
    sheet.heading("Answers");
    sheet.sweep(
        "Mode",
        "1 | 2 | 3",
        new Column("Frequency [Hz]", "=SHAFT_FREQUENCY(drive;{A};\"Hz\")", 2),
        new Column("Frequency [rpm]", "=SHAFT_FREQUENCY(drive;{A};\"rpm\")", 0),
        new Column("Over motor speed", "={C}/TORSION_CONVERT({speed};\"rpm\")", 2));
    sheet.showFormula('B');
    sheet.headingOnNewPage("Diagrams");
    sheet.charts(
        new Chart(
            "Mode shapes, shafts end to end",
            "x [mm]",
            "Relative rotation [–]",
            sheet.diagram("Mode 1", "=SHAFT_DIAGRAM(drive;\"mode 1\")"),
            sheet.diagram("Mode 2", "=SHAFT_DIAGRAM(drive;\"mode 2\")"),
            sheet.diagram("Mode 3", "=SHAFT_DIAGRAM(drive;\"mode 3\")")));
    sheet.note(
        "The shapes jump at the gears, where the wheel turns less than the pinion, and the other"
            + " way.");
    return sheet;
  }
}
