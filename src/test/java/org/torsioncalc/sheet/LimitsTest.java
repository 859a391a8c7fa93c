package org.torsioncalc.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsioncalc.sheet.Calls.assertExact;
import static org.torsioncalc.sheet.Calls.assertRefused;
import static org.torsioncalc.sheet.Calls.call;
import static org.torsioncalc.sheet.Calls.number;
import static org.torsioncalc.sheet.Calls.polarMoment;
import static org.torsioncalc.sheet.Calls.range;
import static org.torsioncalc.sheet.Calls.row;
import static org.torsioncalc.sheet.Calls.table;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each limit from both sides, in the small heap that the build gives the tests. */
class LimitsTest {
  private static final String WALLS = "y1|z1|y2|z2|Thickness\n";

  @BeforeAll
  static void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining());
  }

  private static Object[][] chain(int segments, String gap) {
    return range(
        "From|To|Length|Diameter|G|Density|Gap\n"
            + rows(segments, i -> row("S" + i, "S" + (i + 1), 1, 2, 3, 3, gap))
            + "\nAt|Torque|Support\nS0||fixed\n"
            + rows(segments, i -> row("S" + (i + 1), 1)));
  }

  private static Object[][] idlers(int meshes) {
    return range(
        "Segment|Stiffness\nA-G0|1\n\nAt|Torque|Support\nA||fixed\nG"
            + meshes
            + "|5\n\nGear|Mate|Teeth|Mate teeth\n"
            + rows(meshes, i -> row("G" + i, "G" + (i + 1), 20 + i % 2, 21 - i % 2)));
  }

  @Test
  void segments() {
    Object[][] model = chain(20_000, "");
    assertExact(
        number("SHAFT_TWIST", (Object) model), 20_000 * 20_001 / 2.0 / (3 * polarMoment(2, 0)));
    assertExact(number("SHAFT_FREQUENCY", (Object) model), 1 / 80_000.0);
    assertExact(number("SHAFT_CAPACITY", model, 1.0), Math.PI / 2 / 20_000);
    assertThat(table("SHAFT_TABLE", (Object) model)).hasNumberOfRows(20_001);
    assertThat(table("SHAFT_DIAGRAM", model, "torque", 40_000.0)).hasNumberOfRows(40_000);
    assertThat(table("SHAFT_WORKING", (Object) model).length).isLessThan(30);
    assertExact(
        number("SHAFT_REACTION", call("SHAFT_WITH", model, "S7.Torque", 11.0), "S0"), -20_010);
    assertThat(Calls.explain("SHAFT_STIFFNESS", model, range(rows(1000, i -> row("S" + i)))))
        .contains("ask for at most");
    assertRefused("#NUM!", "the limit is 20000", "SHAFT_TWIST", (Object) chain(20_001, ""));
  }

  @Test
  void aGapInEverySegment() {
    assertExact(
        number("SHAFT_TWIST", (Object) chain(20_000, "0.5")),
        20_000 * 20_001 / 2.0 / (3 * polarMoment(2, 0)) + 10_000);
  }

  @Test
  void gearMeshes() {
    assertExact(number("SHAFT_REACTION", idlers(20_000), "A"), -5);
    assertRefused("#NUM!", "the limit is 20000", "SHAFT_REACTION", idlers(20_001), "A");
  }

  @Test
  void manyPostsCloseOneAfterAnother() {
    String posts = rows(300, i -> row("AB", 100, 1, 100, i));
    Object[][] model =
        range(
            "Segment|Length|Area|E|Gap\n"
                + posts
                + "\nAt|Force|Support\nA||fixed\nB|"
                + -200 * 201 / 2);
    assertExact(number("BAR_DISPLACEMENT", model, "B"), -200);
    assertExact(number("BAR_CAPACITY", model, 100.0), 100 * 101 / (200.0 * 201));
  }

  @Test
  void cellsInAResult() {
    Object[][] across = range("1|".repeat(999) + "1");
    assertThat((double[][]) call("TORSION_TAU", across, range("2\n".repeat(2000))))
        .hasDimensions(2000, 1000);
    assertThat((Object[][]) call("TORSION_TAU", across, range("2\n".repeat(1999) + "-")))
        .hasDimensions(2000, 1000);
    assertRefused(
        "#NUM!", "the limit is 2000000", "TORSION_TAU", across, range("2\n".repeat(2001)));
  }

  @Test
  void charactersInAQuantity() {
    assertExact(number("TORSION_J", "2." + "0".repeat(196) + " m"), polarMoment(2, 0));
    assertRefused("#NUM!", "may have 200", "TORSION_J", "2." + "0".repeat(197) + " m");
    assertRefused("#NUM!", "may have 200", "TORSION_TAU", "2" + " N".repeat(100_000), "1 m");
  }

  @Test
  void pointsAndModes() {
    Object[][] model = chain(2, "");
    assertThat(table("SHAFT_DIAGRAM", model, "twist", 100_000.0)).hasNumberOfRows(100_000);
    assertRefused("#NUM!", "to 100000", "SHAFT_DIAGRAM", model, "twist", 100_001.0);
    assertExact(number("SHAFT_FREQUENCY", model, 100.0), 199 / 8.0);
    assertRefused("#NUM!", "to 100", "SHAFT_FREQUENCY", model, 101.0);
    assertRefused("#NUM!", "to 100", "SHAFT_DIAGRAM", model, "mode 101");
  }

  private static Object[][] ones(int count) {
    return range("1\n".repeat(count));
  }

  /** Two long walls, 100 apart, and rungs between them that stand out by so much. */
  private static Object[][] ladder(int rungs, int overhang) {
    int end = 100 * (rungs - 1) + overhang;
    return range(
        WALLS
            + rows(2, i -> row(-overhang, 100 * i, end, 100 * i, 1))
            + rows(rungs, i -> row(100 * i, -overhang, 100 * i, 100 + overhang, 1)));
  }

  private static Object[][] strip(int walls) {
    return range(WALLS + rows(walls, i -> row(100 * i, 0, 100 * i + 100, 0, 1)));
  }

  @Test
  void wallsCellsAndPieces() {
    assertExact(number("TORSION_WALLS", strip(500), "J"), 50_000 / 3.0);
    assertRefused("#NUM!", "the limit is 500", "TORSION_WALLS", strip(501), "J");
    // Inner webs carry flow only near the ends, so Bredt's formula for the outer wall is close.
    assertThat(number("TORSION_WALLS", ladder(201, 0), "J"))
        .isCloseTo(4 * 2e6 * 2e6 / 40_200, withinPercentage(0.2));
    assertRefused("#NUM!", "the limit is 200", "TORSION_WALLS", ladder(202, 0), "J");
    assertRefused("#NUM!", "more than 2000 pieces", "TORSION_WALLS", ladder(400, 50), "J");
    assertRefused("#NUM!", "over 20000 cells", "TORSION_WALLS", strip(4000), "J");
  }

  @Test
  void entriesInAList() {
    Object[][] places = range(rows(20_000, i -> row(i + 1)));
    assertExact(
        (Double) table("INDETERMINATE_REACTIONS", ones(20_000), places, 20_001.0)[0][0], -10_000);
    assertRefused(
        "#NUM!", "the limit is 20000", "INDETERMINATE_REACTIONS", ones(20_001), places, 20_001.0);
    assertExact(
        number(
            "TORSION_BOLTS", "force", 60.0, range("3\n".repeat(20)), range("10\n".repeat(20)), 1.0),
        0.2);
    assertRefused(
        "#NUM!",
        "the limit is 20",
        "TORSION_BOLTS",
        "force",
        60.0,
        range("3\n".repeat(21)),
        range("10\n".repeat(21)),
        1.0);
  }

  /** Each segment has a diameter of its own, which the conditions decide in turn. */
  private static Object[][] design(int unknowns, int conditions) {
    return range(
        "From|To|Length|Diameter|G\n"
            + rows(unknowns, i -> row("S" + i, "S" + (i + 1), 9, "?d" + i, 3))
            + "\nAt|Torque|Support\nS0||fixed\n"
            + row("S" + unknowns, 8)
            + "\nRequire|Is|Value\n"
            + rows(unknowns, i -> row("stress S" + i + "-S" + (i + 1), "equal to", 16))
            + "stress|at most|20\n".repeat(conditions - unknowns));
  }

  @Test
  void unknownsAndConditions() {
    assertExact(number("SHAFT_SOLVE", design(3, 3), "d2"), Math.cbrt(8 / Math.PI));
    assertRefused("#NUM!", "may have 3 unknowns", "SHAFT_SOLVE", design(4, 4), "d2");
    assertExact(number("SHAFT_SOLVE", design(1, 50), "d0"), Math.cbrt(8 / Math.PI));
    assertRefused("#NUM!", "may have 50 conditions", "SHAFT_SOLVE", design(1, 51), "d0");
  }

  @Test
  void searchesInOneFormula() {
    assertThat(Calls.explain("TORSION_SOLVE", "TORSION_TAU", ones(10_001), 1.0, "?"))
        .contains("ask for at most 10000");
    assertRefused(
        "#NUM!", "may hold 2000 cells", "TORSION_SOLVE", "TORSION_J", 1.0, "?", ones(2000));
    // The model has 4 rows: 10,000,000 / (100 × (4 + 15)).
    assertThat(Calls.explain("SHAFT_SWEEP", design(1, 1), "?d0", "S1.Torque", ones(5264)))
        .contains("ask for at most 5263");
  }

  @Test
  void wheelsAndSpringsAtOneStation() {
    String wheels =
        "Segment|Length|Diameter|G|E\n"
            + "AB|100|40|80|200\n"
            + "BC|100|40|80|200\n\n"
            + "At|Torque|Support|Carries|Pitch diameter|Mate direction\n"
            + "A||held\n"
            + "A||bearing\n"
            + "C||bearing\n";
    String wheel = "B|10||chain|20|0\n";
    assertExact(number("SHAFT_BEARING", range(wheels + wheel.repeat(10)), "A"), 5);
    assertRefused(
        "#NUM!", "may carry 10 wheels", "SHAFT_BEARING", range(wheels + wheel.repeat(11)), "A");
    String springs = "Segment|Stiffness\nAB|1\n\nAt|Torque|Spring\nB|1\n";
    assertExact(number("SHAFT_TWIST", range(springs + "A||1\n".repeat(10)), "A"), 0.1);
    assertRefused(
        "#NUM!", "may have 10 springs", "SHAFT_TWIST", range(springs + "A||1\n".repeat(11)), "A");
  }

  @Test
  void stepsOfACriticalSpeed() {
    Object[][] tapers =
        range(
            "From|To|Length|Diameter|End diameter|G|E|Density\n"
                + rows(10_000, i -> row("S" + i, "S" + (i + 1), 10, 20, 60, 80, 200, 1))
                + "\nAt|Support\nS0|bearing\nS10000|bearing");
    assertRefused("#NUM!", "over 400000 steps", "SHAFT_CRITICAL_SPEED", (Object) tapers);
  }

  private static long heapAfter(int firstCall, int calls) {
    Object[][] model = chain(2, "");
    for (int i = firstCall; i < firstCall + calls; i++) {
      model[1][2] = 1.0 + i;
      Object result =
          i % 20 == 0
              ? call("SHAFT_TWIST", (Object) model)
              : i % 2 == 0
                  ? call("TORSION_TAU", i + " N·m", "15 mm")
                  : call("TORSION_J", "1 q" + i);
      assertThat(result instanceof Double).isEqualTo(i % 2 == 0);
    }
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void aMillionDifferentCallsLeaveTheHeapFlat() {
    long before = heapAfter(0, 20_000);
    assertThat(heapAfter(20_000, 1_000_000) - before).isLessThan(2_000_000);
  }
}
