package org.torsioncalc.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsioncalc.sheet.Calls.assertExact;
import static org.torsioncalc.sheet.Calls.assertRefused;
import static org.torsioncalc.sheet.Calls.call;
import static org.torsioncalc.sheet.Calls.number;
import static org.torsioncalc.sheet.Calls.polarMoment;
import static org.torsioncalc.sheet.Calls.range;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.torsioncalc.report.RandomTrain;

class WhatIfTest {
  private static final Object[][] MODEL =
      range(
          """
          Segment|Name|Length [mm]|Diameter|Bore [mm]|G [GPa]
          AB||400|2 cm||80
          CD|core|500|1 in||80
          CD|tube|500|40 mm|30|27

          At|Torque [N·m]|Support
          A|60
          A+0 mm|40
          D||fixed

          Gear|Mate|Teeth|Mate teeth
          B|I|20|30
          I|C|30|60
          """);

  private static Object with(Object... changes) {
    Object[] arguments = new Object[changes.length + 1];
    arguments[0] = MODEL;
    System.arraycopy(changes, 0, arguments, 1, changes.length);
    return call("SHAFT_WITH", arguments);
  }

  @Test
  void aPlainValueTakesTheUnitOfWhatItReplaces() {
    assertExact(
        number("SHAFT_STRESS", with("ab.OD", 3.0), "AB"), 100 * 0.015 / polarMoment(0.03, 0));
    assertExact(
        number("SHAFT_STRESS", with("AB.Diameter [mm]", 25.0), "AB"),
        100 * 0.0125 / polarMoment(0.025, 0));
    assertExact(
        number("SHAFT_STRESS", with("AB.Diameter", range("1|in"), "AB.Bore", 9.0), "AB"),
        100 * 0.0127 / polarMoment(0.0254, 0.009));
  }

  @Test
  void aNewColumnOrAShapeTakesTheUnitOfItsKin() {
    Object[][] tube =
        range(
            "Segment|Length [m]|Section|G [GPa]|Gap [deg]\n"
                + "AB|1|tube 50x4 mm|80|2\n"
                + "BC|1|Ø40 mm|80\n\n"
                + "At|Torque [Nm]|Support\n"
                + "A||fixed\n"
                + "C|100");
    assertExact(
        number("SHAFT_STRESS", call("SHAFT_WITH", tube, "AB.Section", "tube 60x4"), "AB"),
        3 / polarMoment(0.06, 0.052));
    assertExact(
        number("SHAFT_STRESS", call("SHAFT_WITH", tube, "BC.Bore", 20.0), "BC"),
        2 / polarMoment(0.04, 0.02));
    assertExact(number("SHAFT_TWIST", call("SHAFT_WITH", tube, "A.Gap", 1.0), "A", null, "deg"), 1);
    assertRefused("#VALUE!", "as a whole", "SHAFT_WITH", tube, "AB.Diameter", "60 mm");
  }

  @Test
  void noShapeBecomesASolidBarHoweverItIsSpelt() {
    String loads = "\n\nAt|Torque [N·m]|Support\nA||fixed\nB|400";
    for (String shape : List.of("50 OD x 46 ID", "Ø50/Ø46", "tube 50x2", "40 mm square")) {
      Object[][] model =
          range("Segment|Length [m]|Diameter [mm]|G [GPa]\nAB|1|" + shape + "|80" + loads);
      assertRefused("#VALUE!", "as a whole", "SHAFT_WITH", model, "AB.Diameter", 50.0);
      assertRefused("#VALUE!", "as a whole", "SHAFT_WITH", model, "AB.Radius", "25 mm");
      assertExact(
          number("SHAFT_STRESS", call("SHAFT_WITH", model, "AB.Diameter", "60 OD x 40 ID")),
          12 / polarMoment(0.06, 0.04));
    }
    Object[][] pipe = range("Segment|Length [m]|Bore [mm]|Wall [mm]|G [GPa]\nAB|1|40|2|80" + loads);
    assertExact(
        number("SHAFT_STRESS", call("SHAFT_WITH", pipe, "AB.Wall", 10.0)),
        12 / polarMoment(0.06, 0.04));
  }

  @Test
  void aLoadIsReplacedHoweverManyRowsMadeIt() {
    assertExact(number("SHAFT_REACTION", with("A.Torque", 10.0), "D"), -30);
  }

  @Test
  void rowsAndColumnsAreAddedWhereNeeded() {
    assertExact(
        number("SHAFT_REACTION", with("C.Torque", 5.0, "A+100 mm.Torque", -20.0), "D"), -245);
    assertExact(number("SHAFT_REACTION", with("B.Support", "fixed"), "B"), -100);
    assertExact(
        number("SHAFT_TWIST", with("A.Torque", "-", "D.Rotation", "2 deg"), "A", null, "deg"), 6);
    assertExact(
        number("SHAFT_STRESS", with("AB.Section", "triangle 40 mm"), "AB"),
        20 * 100 / Math.pow(0.04, 3));
  }

  @Test
  void aGearIsChangedWhereverItMeshes() {
    assertExact(number("SHAFT_REACTION", with("I.Teeth", 77.0), "D"), -300);
    assertExact(number("SHAFT_REACTION", with("C.Teeth", 80.0, "B-I.Type", "belt"), "D"), 400);
  }

  @Test
  void layersAreChangedByName() {
    double rigidity = 8e10 * polarMoment(0.0254, 0) + 4e10 * polarMoment(0.04, 0.03);
    assertExact(
        number("SHAFT_TWIST", with("tube.G", 40.0, "CD.Length", 250.0), "C"),
        300 * 0.25 / rigidity);
    assertRefused("#VALUE!", "say which", "SHAFT_WITH", MODEL, "CD.G", 40.0);
  }

  @Test
  void whatCannotBePlacedIsRefused() {
    assertRefused("#VALUE!", "“Q”", "SHAFT_WITH", MODEL, "Q.Torque", 1.0);
    assertRefused("#VALUE!", "Diameter", "SHAFT_WITH", MODEL, "AB.Diamter", 1.0);
    assertRefused("#VALUE!", "“A”", "SHAFT_WITH", MODEL, "A.Length", 1.0);
    assertRefused("#VALUE!", "pairs", "SHAFT_WITH", MODEL, "A.Torque", 1.0, "AB.Length");
    assertRefused("#VALUE!", "one value", "SHAFT_WITH", MODEL, "A.Torque", range("1\n2"));
    assertRefused("#VALUE!", "has no unit", "SHAFT_STRESS", with("B.Spring", 5.0));
  }

  @Test
  void writingAModelOutChangesNothingElse() {
    for (int seed = 1; seed < 30; seed++) {
      Object[][] shafts = new RandomTrain(seed).shafts();
      Object[][] bars = new RandomTrain(seed).bars();
      assertThat(call("SHAFT_TABLE", call("SHAFT_WITH", shafts, "G.Spring", 30.0)))
          .isEqualTo(call("SHAFT_TABLE", (Object) shafts));
      assertThat(call("BAR_TABLE", call("BAR_WITH", bars, "C.Spring", 300.0)))
          .isEqualTo(call("BAR_TABLE", (Object) bars));
    }
  }
}
