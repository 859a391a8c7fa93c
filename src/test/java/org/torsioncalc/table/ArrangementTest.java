package org.torsioncalc.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsioncalc.sheet.Calls.assertExact;
import static org.torsioncalc.sheet.Calls.call;
import static org.torsioncalc.sheet.Calls.explain;
import static org.torsioncalc.sheet.Calls.number;
import static org.torsioncalc.sheet.Calls.polarMoment;
import static org.torsioncalc.sheet.Calls.range;
import static org.torsioncalc.sheet.Calls.table;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts that are rearranged before they are read. In the texts a semicolon ends a row. */
class ArrangementTest {
  private static final String STATIONS = ";;At|Torque [N·m]|Support;A||fixed;B|400;C|-300";
  private static final double TWIST =
      100e3 * 400 / (8e4 * polarMoment(40, 20)) - 300e3 * 300 / (8e4 * polarMoment(25, 0));

  private static Object[][] model(String text) {
    return range(text.replace("@", STATIONS).replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Steel shaft, G = 80 GPa;Segment|L [mm]|D [mm]|d [mm];AB|400|40|20;BC|300|25@
          Segment|L [mm]|D [mm]|Bore [mm];AB|400|40|20;BC|300|25|solid@;;Shear modulus|G|80|GPa
          E|208|GPa;ν|0.3;;Segment|L [mm]|Radius [mm]|Wall [mm];AB|400|20|10;BC|300|12.5@
          Material|G [GPa];Alloy X|80;Alloy Y|26;;Segment|Material|L [mm]|D [mm]|d [mm];AB|Alloy X|400|40|20;BC|alloy x|300|25@
          Segment|L|Diameter||G;|mm|outer [mm]|inner [mm]|GPa;AB|400|40|20|80;BC|300|25||80@
          Segment|L|Unit|D [mm]|ID [mm]|G [GPa];AB|0.4|m|40|20|80;BC|30|cm|25||80@
          ID|L [mm]|D [mm]|Bore [mm]|G [GPa];1|400|40|20|80;2|300|25||80@
          Section|L [mm]|D [mm]|Bore [mm]|G [GPa];I|400|40|20|80;II|300|25||80@
          Segment|D [mm]|Bore [mm]|G [GPa];AB|40|20|80;BC|25||80;;At|x [m]|Torque [N·m]|Support;A|1||fixed;B|1.4|400;C|1.7|-300
          From [m]|To [m]|L [mm]|D [mm]|Bore [mm]|G [GPa];1|1.4|400|40|20|80;1.4|1.7|300|25||80;;x [mm]|T [N·m]|Support;1000||fixed;1400|400;1700|-300
          x [mm]|D [mm]|Bore [mm]|G [GPa]|T [N·m]|Support;0|||||fixed;400|40|20|80|400;700|25||80|-300
          Item|L [mm]|D [mm]|Bore [mm]|G [GPa]|T [N·m]|Support;A||||||fixed;AB|400|40|20|80;B|||||400;BC|300|25||80;C|||||-300
          Segment|L [mm]|D [mm]|Bore [mm]|G [GPa]|Torque at end [N·m]|Left end;AB|400|40|20|80|400|fixed;BC|300|25||80|-300
          Segment|L [mm]|D [mm]|Bore [mm]|G [GPa]|Internal torque [N·m];AB|400|40|20|80|100;BC|300|25||80|-300
          Segment|L [mm]|D [mm]|Bore [mm]|G [GPa]|Internal torque [N·m]|A [mm²]|Twist [deg];AB|400|40|20|80|100|942|0.12;BC|300|25||80|-300|490.9|-1.7@
          Segment|L [mm]|D [mm]|Bore [mm]|G [GPa];AB|400|40|20|80;BC|300|25||80;;Pulley|Torque [N·m]|Sign|Fixed?;A|?||yes;B|400|+|no;C|300|-|no
          n = 10 rad/s;Segment|L [mm]|D [mm]|Bore [mm]|G [GPa];AB|400|40|20|80;BC|300|25||80;;At|Power [kW]|Torque [N·m]|Support;A|||fixed;B|4 in|400;C|3 out|300
          """)
  void readsOneShaftInManyLayouts(String text) {
    assertThat(call("SHAFT_CHECK", (Object) model(text)).toString()).startsWith("OK.");
    assertExact(number("SHAFT_TWIST", model(text), "C"), TWIST);
    Object doubled = call("SHAFT_WITH", model(text), "BC.G", "160 GPa");
    assertExact(number("SHAFT_TWIST", doubled, "BC"), -300e3 * 300 / (16e4 * polarMoment(25, 0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ratio;B|C|3",
        "Ratio;B|C|6:2",
        "Ratio;B|C|0.12569444444444444",
        "z1|z2|i;B|C|20|60|3",
        "n1 [rpm]|n2 [rpm];B|C|90|30"
      })
  void aRatioIsTurnsOfTheGearForOneOfItsMate(String columns) {
    assertExact(
        number(
            "SHAFT_REACTION",
            model(
                "Segment|Diameter [cm];AB|2;CD|3;;At|Torque [Nm]|Support;A|5;D||fixed;;Gear|Mate|"
                    + columns),
            "D"),
        15);
  }

  @Test
  void likeMembersActTogether() {
    Object[][] bar =
        model("Length|Width|Thickness|Count|E;100|10|2|3|2e5;;At|Force|Support;A||fixed;B|600");
    assertExact(number("BAR_STRESS", (Object) bar), 10);
    assertExact(number("BAR_FORCE", (Object) bar), 600);
  }

  @Test
  void aChangeOfTemperatureMayBeGivenByItsEnds() {
    assertExact(
        number(
            "BAR_STRESS",
            model(
                "Initial temperature|20|°C;Final temperature|70|°C;;L [m]|A [mm²]|E [GPa]|α"
                    + " [1/K];1|100|200|1e-5;;At|Support;A|fixed;B|fixed"),
            "MPa"),
        -100);
  }

  @Test
  void aTaperMayStandInOneCell() {
    double flexibility =
        32 * 600 * (50 * 50 + 50 * 30 + 30 * 30) / (3 * Math.PI * 8e4 * Math.pow(50 * 30, 3));
    assertExact(
        number(
            "SHAFT_TWIST",
            (Object) model("Length|Diameter|G;600|50 to 30|8e4;;At|Torque|Support;A||fixed;B|1")),
        flexibility);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Diameter|End diameter;5|50|40",
        "Radius|End diameter;5|25|40",
        "Bore|End bore;5|40|30",
        "Bore;5|40 to 30",
        "Bore|End diameter;5|40|40"
      })
  void aWallHoldsAlongATaper(String sizes) {
    Object[][] tube =
        model(
            "Length|600;G|8e4;;Segment|Wall|"
                + sizes.replace(";", ";AB|")
                + ";;At|Torque|Support;A||fixed;B|1");
    assertExact(number("SHAFT_STRESS", tube, "B"), 20 / polarMoment(40, 30));
  }

  @Test
  void aSpeedAboveTheTablesServesTheBearings() {
    Object[][] shaft =
        model(
            "Speed|600|rpm;;Segment|L [mm]|D"
                + " [mm]|Material;AB|400|40|steel;BC|400|40|steel;;At|Support|Fy [kN]|Rating"
                + " [kN];A|bearing||20;B||4;C|bearing||20");
    assertExact(number("SHAFT_BEARING_LIFE", shaft, "h"), 1e6 * Math.pow(20.0 / 2, 3) / (600 * 60));
  }

  @Test
  void onlyWhatDependsOnAnAbsentInputIsRefused() {
    Object[][] shaft = model("Segment|L [mm]|D [mm]|G [GPa];AB|400|40|80;BC||25@");
    assertExact(number("SHAFT_TWIST", shaft, "B"), 100e3 * 400 / (8e4 * polarMoment(40, 0)));
    assertExact(
        number("SHAFT_CAPACITY", shaft, "100 MPa"), 100 * polarMoment(25, 0) / 12.5 / 300e3);
    for (String function : List.of("SHAFT_TWIST", "SHAFT_STIFFNESS")) {
      assertThat(explain(function, shaft, "C")).startsWith("#VALUE!").contains("Length or G");
    }
    assertThat(call("SHAFT_TORQUE", shaft, "500 mm")).isEqualTo("#VALUE!");
    assertThat(call("SHAFT_DIAGRAM", shaft, "torque")).isEqualTo("#VALUE!");
    assertThat(table("SHAFT_TABLE", shaft, "stations")[3]).contains("");
    assertThat(Arrays.deepToString(table("SHAFT_WORKING", (Object) shaft)))
        .contains("97.78 MPa")
        .doesNotContain("Flexibilities");
  }

  @Test
  void aPlaceMaySpanSegments() {
    Object[][] shaft =
        model("Segment|L [mm]|D [mm]|Bore [mm]|G [GPa];AB|400|40|20|80;BC|300|25||80;CD|10|5||80@");
    assertExact(number("SHAFT_TWIST", shaft, "AC"), TWIST);
    assertExact(number("SHAFT_TWIST", shaft, "CA"), -TWIST);
    assertExact(number("SHAFT_TORQUE", shaft, "B-D"), -300);
  }
}
