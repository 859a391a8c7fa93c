package org.torsioncalc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsioncalc.sheet.Calls.call;
import static org.torsioncalc.sheet.Calls.range;
import static org.torsioncalc.sheet.Calls.row;
import static org.torsioncalc.sheet.Calls.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.torsioncalc.cases.Case;
import org.torsioncalc.model.RandomShaft;
import org.torsioncalc.report.typeset.Subscripts;

class WorkingTest {
  private static final int TRIALS = Integer.getInteger("trials", 100);

  /** An underscore, an exponent with e, or a hyphen for a minus sign. */
  private static final Pattern CODE = Pattern.compile("(?<![A-Z]{3})_|\\de-?\\d|[ (|]-\\d");

  private static List<String> working(String family, Object[][] model) {
    return Arrays.stream(table(family + "_WORKING", (Object) model))
        .map(line -> (String) line[0])
        .toList();
  }

  /** Says how many sums it redid, or zero if the model is refused. */
  private static int verify(String family, Object[][] model) {
    if (!call(family + "_CHECK", (Object) model).toString().startsWith("OK")) {
      return 0;
    }
    List<String> lines = working(family, model);
    assertThat(lines.get(0)).isEqualTo("Working: " + (lines.size() - 1) + " rows follow.");
    assertThat(lines).noneMatch(line -> line.contains("NaN") || line.contains("{"));
    assertThat(lines)
        .filteredOn(line -> line.contains("Equilibrium of") || line.endsWith("is zero."))
        .isNotEmpty()
        .allMatch(line -> line.matches(".*([=≈] 0( \\S+)?|is zero.)"));
    assertThat(lines).noneMatch(line -> CODE.matcher(line.replaceAll("“[^”]*”", "")).find());
    assertOneRounding(lines);
    if (lines.size() % 4 == 0) { // a sample is enough
      assertTableSaysTheSame(lines, table(family + "_WORKING_TABLE", model, 50.0));
    }
    return lines.stream().mapToInt(PrintedArithmetic::verify).sum();
  }

  /** Where a line names an operand that an earlier one found, it uses the very digits found. */
  private static void assertOneRounding(List<String> lines) {
    Map<String, String> found = new HashMap<>();
    for (String line : lines) {
      String[] sides = line.substring(line.lastIndexOf(": ") + 1).strip().split(" [=≈] ", -1);
      if (sides.length >= 4 && sides[2].matches(".*[·/+].*|.* − .*")) {
        for (String symbol : sides[1].split("[ ·/()|−²]+", -1)) {
          if (found.containsKey(symbol)) {
            assertThat(sides[2])
                .as(line)
                .containsPattern("(?<![\\d.])" + Pattern.quote(found.get(symbol)) + "(?![\\d.])");
          }
        }
        if (sides[0].matches("[fTNRQφθδuΔ][^a-z ]+")) {
          found.put(sides[0], sides[3].replaceAll("^−| .*", ""));
        }
      }
    }
  }

  private static void assertTableSaysTheSame(List<String> lines, Object[][] rows) {
    assertThat(rows[0][1]).isEqualTo("Working: " + (rows.length - 1) + " rows follow.");
    StringBuilder text = new StringBuilder();
    for (Object[] row : List.of(rows).subList(1, rows.length)) {
      assertThat(Subscripts.unmarked((String) row[1])).hasSizeLessThanOrEqualTo(50);
      text.append(row[0]).append(row[1]).append(row[2].toString().replaceFirst("^[^=≈]+", ""));
    }
    String page = Subscripts.unmarked(text.toString()).replace(" ", "");
    int at = 0;
    for (String line : lines.subList(1, lines.size())) {
      int equals = line.indexOf('=');
      at = page.indexOf(line.substring(Math.max(0, equals)).replace(" ", ""), at);
      assertThat(at).as(line).isNotNegative();
    }
  }

  @Test
  void everyLineOfTheWorkedCasesIsTrue() throws IOException {
    int sums = 0;
    for (Case problem : Case.all()) {
      sums +=
          problem.cells() == null
              ? 0
              : verify("SHAFT", problem.cells()) + verify("BAR", problem.cells());
    }
    assertThat(sums).isGreaterThan(750);
  }

  @Test
  void everyLineOfRandomModelsIsTrue() {
    int sums = 0;
    for (int seed = 1; seed <= TRIALS; seed++) {
      sums += verify("SHAFT", new RandomShaft(seed, true).cells());
      sums += verify("SHAFT", new RandomTrain(seed).shafts());
      sums += verify("SHAFT", new RandomTrain(seed).bentShaft());
      sums += verify("BAR", new RandomTrain(seed).bars());
    }
    assertThat(sums).isGreaterThan(80 * TRIALS);
  }

  @Test
  void showsTheRedundantAndWhyAGapCloses() {
    Object[][] flanges =
        range(
            """
            Segment|Length [mm]|Diameter [mm]|G [GPa]|Gap [deg]
            Wall-Flange|600|30|77
            Flange-End|900|36|77|1.5

            At|Torque [N·m]|Support
            Wall||fixed
            Flange|-500
            End||fixed
            """);
    // Alone, the first shaft would twist by 500·0.6/(77e9·π·0.03⁴/32) = 2.807°.
    assertThat(String.join("\n", working("SHAFT", flanges)))
        .contains(
            "would take up 2.807 deg, and it has only 1.5 deg",
            "degree 1",
            "Release Rᴇɴᴅ",
            "τᴡᴀʟʟ₋ꜰʟᴀɴɢᴇ",
            "68.83 MPa");
  }

  @Test
  void bondedLayersAreIndeterminate() {
    Object[][] model =
        range(
            "Segment|Name|Length|Diameter|Bore|G\n"
                + "AB|core|9|2||8\n"
                + "AB|tube|9|3|2|3\n\n"
                + "At|Torque|Support\n"
                + "A||fixed\n"
                + "B|5");
    assertThat(call("SHAFT_CHECK", (Object) model).toString())
        .contains("indeterminate to degree 1");
    assertThat(String.join("\n", working("SHAFT", model))).contains("twist alike", "Gᴄᴏʀᴇ·Jᴄᴏʀᴇ");
  }

  @Test
  void aLargeModelIsSummarised() {
    String segments = "Length|Diameter|G\n" + row(1, 2, 3).repeat(500);
    List<String> lines =
        working("SHAFT", range(segments + "\nAt|Torque|Support\n0||fixed\n100|10\n500||fixed"));
    assertThat(lines)
        .hasSizeLessThan(25)
        .contains("Rᴀ = −8")
        .anyMatch(line -> line.endsWith("10 + (−10) = 0"));
  }

  @Test
  void readsAsMathematicsInTheUsersUnits() {
    Object[][] model =
        range(
            """
            Segment|Length [mm]|Diameter [mm]|G [GPa]
            AB|500|40|80

            At|Torque [N·m]|Support
            A||fixed
            B|-1200
            """);
    // J = π·40⁴/32 = 251327 mm⁴, f = 0.5/(80e9·J) = 2.4868e-5 rad/(N·m), τ = 16·1200/(π·0.04³).
    assertThat(String.join("\n", working("SHAFT", model)))
        .contains(
            "Jᴀʙ = π·D⁴/32",
            "×10⁻⁵ rad/(N·m)",
            "Tᴀʙ = Mʙ = −1200 N·m",
            "|−1200 N·m|/(",
            "= 95.49 MPa")
        .doesNotContain("N·mm", "Rʙ");
  }

  @Test
  void shortAndLongWordsMakeSubscriptsOfOneKind() {
    Object[][] model =
        range(
            """
            From|To|Length|Diameter|G
            wall|hub|9|2|8

            At|Torque|Support
            wall||fixed
            hub|2
            """);
    assertThat(String.join("\n", working("SHAFT", model))).contains("Rᴡᴀʟʟ = ", "Mʜᴜʙ = 2");
  }

  @Test
  void namesStayWholeWhateverTheyHold() {
    Object[][] model =
        range(
            """
            From|To|Length|Diameter|G
            Left wall|gear_1|9|2|8
            gear_1|Вал|9|2|8

            At|Torque|Support
            Left wall||fixed
            gear_1|2
            Вал|5
            """);
    assertThat(String.join("\n", working("SHAFT", model)))
        .contains("Rʟᴇꜰᴛ ᴡᴀʟʟ = ", "At gear_1: ", "Mɢᴇᴀʀ_₁ = 2", "M(Вал) = 5");
    assertThat(
            Stream.of(table("SHAFT_WORKING_TABLE", (Object) model))
                .map(row -> Subscripts.runs((String) row[2])))
        .contains(
            List.of("θ", "LEFT WALL", " = 0 rad"),
            List.of("f", "gear_1-Вал", " = 0.7162"),
            List.of("R", "LEFT WALL", " = −7"));
  }
}
