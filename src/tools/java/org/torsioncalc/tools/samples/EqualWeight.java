package org.torsioncalc.tools.samples;

import org.torsioncalc.tools.samples.layout.Chart;
import org.torsioncalc.tools.samples.layout.Sample;
import org.torsioncalc.tools.samples.layout.Sample.Column;

/** Round, flat, closed and open sections that all have one area. */
final class EqualWeight {
  private EqualWeight() {}

  static Sample sample() {
    Sample sheet = Sample.ofTables("Sections of equal weight");
    sheet.heading("Problem");
    sheet.text(
        """
        The same metal can be rolled into any of these sections. Each is sized to the same area, and
        so the same weight. Which twists least, and what does a slit along a tube cost?
        The ends are free to warp.
        """);
    sheet.input("area", "Area in mm²", "900", "");
    sheet.input("wall", "Wall of the hollow sections in mm", "4", "");
    sheet.input("torque", "Torque", "120", "N·m");
    sheet.input("modulus", "Shear modulus", "80", "GPa");
    sheet.heading("Answers");
    sheet.comparison(
        "Shape",
        "Section, as the functions read it",
        """
        Round    | =ROUND(SQRT(4*{area}/PI());2)&" mm"
        Square   | ="square "&ROUND(SQRT({area});2)&" mm"
        Triangle | ="triangle "&ROUND(SQRT(4*{area}/SQRT(3));2)&" mm"
        Flat     | ="rect "&ROUND(2*SQRT({area});2)&"x"&ROUND(SQRT({area})/2;2)&" mm"
        Tube     | ="tube "&ROUND({area}/PI()/{wall}+{wall};2)&"x"&{wall}&" mm"
        Box      | ="box "&REPT(ROUND({area}/4/{wall}+{wall};2)&"x";2)&{wall}&" mm"
        Slit tube | ="slit "&ROUND({area}/PI()/{wall}+{wall};2)&"x"&{wall}&" mm"
        """,
        new Column("Area [mm²]", "=TORSION_AREA({B};\"mm^2\")", 0),
        new Column("J [mm⁴]", "=TORSION_J({B};\"mm^4\")", 0),
        new Column("Stress [MPa]", "=TORSION_TAU({torque};{B};\"MPa\")", 2),
        new Column("Twist [deg/m]", "=TWIST_RATE({torque};{modulus};{B};\"deg/m\")", 3),
        new Column("Stiffness, round = 1", "={F}/TORSION_J({first};\"mm^4\")", 3));
    sheet.gap();
    sheet.checkThat(
        "MAX({firstResults})/MIN({firstResults})<1.005", "all the areas agree within 0.5 %");
    sheet.explanation("=TORSION_EXPLAIN(\"TORSION_TAU\";{torque};{last};\"MPa\")", 3);
    flatterRectangles(sheet);
    return sheet;
  }

  private static void flatterRectangles(Sample sheet) {
    sheet.heading("Ever flatter rectangles of that area");
    String rectangle = "\"rect \"&{B}&\"x\"&{C}&\" mm\"";
    sheet.sweep(
        "Side ratio",
        "1 | 1.5 | 2 | 3 | 4 | 6 | 8",
        new Column("Width [mm]", "=ROUND(SQRT({area}*{A});2)", 2),
        new Column("Thickness [mm]", "=ROUND(SQRT({area}/{A});2)", 2),
        new Column("Stress [MPa]", "=TORSION_TAU({torque};" + rectangle + ";\"MPa\")", 2),
        new Column(
            "Twist [deg/m]", "=TWIST_RATE({torque};{modulus};" + rectangle + ";\"deg/m\")", 3));
    sheet.showFormula('D');
    sheet.charts(
        new Chart("Peak shear stress", "Width / thickness [–]", "Stress [MPa]", sheet.swept('D'))
            .fromZero(),
        new Chart("Twist per length", "Width / thickness [–]", "Twist [deg/m]", sheet.swept('E')));
  }
}
