package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Sample;

/** A section of two cells, and the spring, the bolts and the key that end a torsion chapter. */
final class WallsAndParts {
  private WallsAndParts() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Thin walls, springs, bolts and keys");
    walls(sheet);
    spring(sheet);
    bolts(sheet);
    key(sheet);
    return sheet;
  }

  private static void walls(Sample sheet) {
    sheet.heading("A section of two cells");
    sheet.text(
        """
        An aluminium extrusion has a half-round nose, a rectangular box behind it and a fin at its tail.
        Each row is a wall's mid-line, from (y1, z1) to (y2, z2). Find its stress and its twist.
        """);
    sheet.inputTables(
        "walls",
        "IF(OR(LEFT(%1$s;1)=\"#\";LEFT(%1$s;7)=\"Caution\");%1$s;\"OK. The walls join up, and the table below lists their cells.\")"
            .formatted("TORSION_EXPLAIN(\"TORSION_WALLS\";walls;\"J\")"),
        """
        Wall   | y1 [mm] | z1 [mm] | y2 [mm] | z2 [mm] | Thickness [mm] | Arc [deg]
        nose   | 0       | 30      | 0       | -30     | 1.5            | 180
        web    | 0       | -30     | 0       | 30      | 2.5
        top    | 0       | 30      | 120     | 30      | 2
        bottom | 0       | -30     | 120     | -30     | 2
        tail   | 120     | -30     | 120     | 30      | 2
        fin    | 120     | 0       | 160     | 0       | 3
        """);
    sheet.input("torque", "Torque on the section", "1.2", "kN·m");
    sheet.input("modulus", "Its shear modulus", "26", "GPa");
    sheet.drawing("TORSION_WALLS_DRAWING(walls;{torque}", 55);
    sheet.result("Torsion constant", "=TORSION_WALLS(walls;\"J\";{unit})", "cm^4", 2);
    sheet.result("Greatest stress", "=TORSION_WALLS(walls;\"stress\";{torque};{unit})", "MPa", 2);
    sheet.result(
        "Twist per length",
        "=TWIST_RATE({torque};{modulus};TORSION_WALLS(walls;\"section\");{unit})",
        "deg/m",
        3);
    sheet.table("=TORSION_WALLS(walls;\"table\";{torque})", 11, 0, 1, 1, 0, 0, 2, 2);
  }

  private static void spring(Sample sheet) {
    sheet.headingOnNewPage("A helical spring");
    sheet.text(
        "A close-coiled spring carries an axial force. Find its peak stress and its deflection.");
    sheet.input("force", "Force on the spring", "450", "N");
    sheet.input("wire", "Wire diameter", "6", "mm");
    sheet.input("coil", "Mean coil diameter", "48", "mm");
    sheet.input("turns", "Active turns", "9", "");
    sheet.input("modulus", "Wire's shear modulus", "81", "GPa");
    sheet.result(
        "Stress by Wahl",
        "=TORSION_SPRING(\"wahl stress\";{force};{wire};{coil};{unit})",
        "MPa",
        1);
    sheet.result(
        "Deflection",
        "=TORSION_SPRING(\"deflection\";{force};{wire};{coil};{turns};{modulus};{unit})",
        "mm",
        2);
    sheet.explanation(
        "=TORSION_EXPLAIN(\"TORSION_SPRING\";\"wahl stress\";{force};{wire};{coil};\"MPa\")", 2);
  }

  private static void bolts(Sample sheet) {
    sheet.heading("Flange bolts");
    sheet.text(
        "A rigid flange coupling passes a torque through a circle of fitted bolts. What does each"
            + " bolt carry?");
    sheet.input("torque", "Torque in the coupling", "900", "N·m");
    sheet.input("count", "Number of bolts", "6", "");
    sheet.input("circle", "Bolt circle's diameter", "130", "mm");
    sheet.input("bolt", "Bolt diameter", "10", "mm");
    sheet.result(
        "Force in a bolt",
        "=TORSION_BOLTS(\"force\";{torque};{count};{circle};{bolt};{unit})",
        "kN",
        3);
    sheet.result(
        "Stress in a bolt",
        "=TORSION_BOLTS(\"stress\";{torque};{count};{circle};{bolt};{unit})",
        "MPa",
        2);
  }

  private static void key(Sample sheet) {
    sheet.heading("A parallel key");
    sheet.text(
        "The same torque goes from the flange into its shaft through a standard key. Find the key's"
            + " size and its stresses.");
    sheet.input("shaft", "Shaft diameter", "50", "mm");
    sheet.input("length", "Key's bearing length", "70", "mm");
    sheet.result("Key width", "=TORSION_KEY(\"width\";{torque};{shaft};{unit})", "mm", 0);
    sheet.result("Key height", "=TORSION_KEY(\"height\";{torque};{shaft};{unit})", "mm", 0);
    sheet.result(
        "Shear stress in the key",
        "=TORSION_KEY(\"shear stress\";{torque};{shaft};{length};{unit})",
        "MPa",
        2);
    sheet.result(
        "Bearing stress on the key",
        "=TORSION_KEY(\"bearing stress\";{torque};{shaft};{length};{unit})",
        "MPa",
        2);
  }
}
