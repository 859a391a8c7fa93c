package org.torsioncalc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsioncalc.sheet.Calls.range;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.sheet.Calls;
import org.torsioncalc.text.Figures;

class PrintoutTest {
  private static final String SHAFT =
      """
      Segment | Length [mm] | Diameter [mm] | G [GPa] | | Note
      AB | 400 | 50 | 80
      BC | 600 | 20 | 80


      At | Torque [N·m] | Support
      A | | fixed
      B | 900
      C | -100
      """;

  private static List<String> lines(String function, Object... arguments) {
    return Stream.of(Calls.table(function, arguments))
        .map(
            row ->
                Stream.of(row)
                    .map(
                        cell ->
                            cell instanceof Double number ? Figures.shown(number) : cell.toString())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void theMainAnswersSayWhatAndWhere() {
    double twist =
        Math.toDegrees(
                800e3 * 400 / Calls.polarMoment(50, 0) - 100e3 * 600 / Calls.polarMoment(20, 0))
            / 80e3;
    assertThat(lines("SHAFT_ANSWERS", (Object) range(SHAFT)))
        .containsExactly(
            "Greatest shear stress|" + Figures.shown(16 * 100e3 / (Math.PI * 8e3)) + "|MPa|in BC",
            "Greatest internal torque|800|N·m|in AB",
            "Greatest rotation|" + Figures.shown(twist) + "|deg|at C",
            "Reaction at A|-800|N·m");
  }

  @Test
  void oneAnswerTakesAPlaceAndAUnitOrIsRefused() {
    assertThat(lines("SHAFT_ANSWERS", range(SHAFT), "torque", "BC", "kN·m"))
        .containsExactly("Internal torque in BC|-0.1|kN·m");
    Calls.assertRefused("#VALUE!", "did you mean “stress”", "SHAFT_ANSWERS", range(SHAFT), "stres");
    Calls.assertRefused(
        "#VALUE!", "needs a station", "SHAFT_ANSWERS", range(SHAFT), "reaction", "");
    Calls.assertRefused("#VALUE!", "takes no place", "SHAFT_ANSWERS", range(SHAFT), "energy", "AB");
  }

  @Test
  void anUnknownComesFirstWithWhatGovernsIt() {
    String design =
        SHAFT.replace("| 20 |", "| ?d |") + "\nRequire|Is|Value\nstress|at most|40 MPa\n";
    assertThat(lines("SHAFT_ANSWERS", (Object) range(design)).get(0))
        .isEqualTo(
            "Unknown d|"
                + Figures.shown(Math.cbrt(16 * 100e3 / (Math.PI * 40)))
                + "|mm|stress governs");
    assertThat(lines("SHAFT_PRINTOUT", range(design), "inputs"))
        .endsWith("Require|Is|Value|header", "stress|at most|40 MPa|row");
    assertThat(lines("SHAFT_REPORT", range(design), "tables"))
        .contains("stress|at most|40|40|MPa|1|yes|row");
  }

  @Test
  void whatDependsOnAnAbsentInputIsNeverShown() {
    Object[][] model =
        range("Segment|Diameter [mm]\nAB|50\nBC|20\n" + SHAFT.substring(SHAFT.indexOf("\n\n")));
    assertThat(lines("SHAFT_ANSWERS", (Object) model))
        .anyMatch(line -> line.startsWith("Greatest rotation|–"));
    assertThat(Drawn.of("SHAFT_DRAWING", model, "twist").lines(Pen.RESULT)).isEmpty();
    assertThat(Drawn.of("SHAFT_DRAWING", model, "torque").texts()).contains("800", "−100");
    assertThat(Drawn.of("SHAFT_DRAWING", model, "model").texts())
        .contains("Ø50")
        .noneMatch(text -> text.matches("[\\d.]+"));
  }

  @Test
  void tablesFollowEachOtherWithNoReactionWhereThereIsNoSupport() {
    List<String> lines = lines("SHAFT_PRINTOUT", range(SHAFT), "both");
    assertThat(lines)
        .containsSequence("BC|600|20|80|row", "At|Torque [N·m]|Support|header", "A|fixed|row");
    assertThat(lines)
        .containsSequence("", "Segments|heading")
        .noneMatch(line -> line.contains("Gears") || line.contains("Bearings"));
    Object[][] cells = Calls.table("SHAFT_PRINTOUT", range(SHAFT), "results");
    assertThat(Stream.of(cells).skip(cells.length - 3).map(row -> row[3]))
        .containsExactly(-800.0, "", "");
    assertThat(lines).anyMatch(line -> line.contains("×10⁻⁶"));
  }

  @Test
  void tooFewRowsAreToldAndAFaultLeavesOnlyTheInputs() {
    assertThat(Calls.table("SHAFT_PRINTOUT", range(SHAFT), "both", 5.0, 8.0)[4][8])
        .isEqualTo("more");
    assertThat(lines("SHAFT_PRINTOUT", range(SHAFT.replace("| 50 |", "| -50 |")), "both"))
        .contains("AB|400|-50|80|row")
        .doesNotContain("Segments|heading");
  }
}
