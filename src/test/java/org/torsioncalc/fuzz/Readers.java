package org.torsioncalc.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsioncalc.report.RandomTrain;
import org.torsioncalc.sheet.Calls;
import org.torsioncalc.sheet.Catalogue;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.sheet.call.Parameter;

/**
 * The fuzz target: takes a worked call of any function, and spoils its quantities, shapes, unknowns
 * and tables. Whatever it is given, the result must be finite or a cell error with a reason.
 */
public final class Readers {
  // No case has an optimum of two unknowns, or a working too long to write out.
  private static final String LIGHTEST =
      """
      Segment|Length [mm]|Diameter [mm]|Material
      AB|400|?a|steel
      BC|600|?b|steel

      At|Torque [N·m]|Support
      A||fixed
      B|900
      C|300

      Require|Is|Value
      twist C|equal to|1 deg
      mass|least
      """;
  private static final String LONG =
      "Length [mm]|Diameter [mm]|Material\n"
          + "50|40|steel\n".repeat(32)
          + "\nAt|Torque [N·m]|Support\nA||fixed\nD|900";

  private static final WorkedCalls WORKED = new WorkedCalls();
  private static final List<Object[][]> TABLES = tables();

  /** Drawn by way of a word in it, a table with a rare column or keyword comes up often. */
  private static final List<List<Object[][]>> BY_WORD = byWord();

  /** These work through all of a model, so they get a good share of the runs. */
  private static final List<CellFunction> THOROUGH =
      Catalogue.all().stream()
          .filter(
              function ->
                  function
                      .name()
                      .matches(
                          ".*_(CHECK|PRINTOUT|REPORT|WALLS)|SHAFT_(ANSWERS|TABLE|WORKING.*|DRAWING|SWEEP)"))
          .toList();

  private Readers() {}

  private static List<Object[][]> tables() {
    List<Object[][]> tables = new ArrayList<>(WORKED.tables());
    for (int seed = 1; seed <= 8; seed++) {
      tables.add(new RandomTrain(seed).shafts());
      tables.add(new RandomTrain(seed).bars());
      tables.add(new RandomTrain(seed).bentShaft());
    }
    tables.add(Calls.range(LIGHTEST));
    tables.add(Calls.range(LONG));
    return tables;
  }

  private static List<List<Object[][]>> byWord() {
    Map<Object, List<Object[][]>> holding = new LinkedHashMap<>();
    for (Object[][] table : TABLES) {
      Stream.of(table)
          .flatMap(Stream::of)
          .filter(String.class::isInstance)
          .map(text -> text.toString().replaceAll("[^\\p{L} ].*", ""))
          .distinct()
          .forEach(word -> holding.computeIfAbsent(word, unused -> new ArrayList<>()).add(table));
    }
    return List.copyOf(holding.values());
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    CellFunction function = data.pickValue(data.consumeInt(0, 2) == 0 ? THOROUGH : Catalogue.all());
    Object[] arguments =
        function.name().equals("TORSION_SOLVE") && data.consumeBoolean()
            ? backwards(data)
            : arguments(data, function);
    try {
      check(function, arguments);
    } catch (RuntimeException | AssertionError finding) {
      System.err.println(function.name() + Arrays.deepToString(arguments));
      throw finding;
    }
  }

  private static void check(CellFunction function, Object[] arguments) {
    Object result = Calls.shown(function.call(arguments));
    // These repeat their model's cells, even an infinity, which only a program could pass.
    boolean repeatsUnsound =
        function.name().matches(".*_(PRINTOUT|REPORT|WITH)") && !isSound(arguments[0]);
    if (!isSound(result) && !repeatsUnsound) {
      throw new AssertionError(
          "a cell is unsound in " + Arrays.deepToString(new Object[] {result}));
    }
    String explanation = Calls.explain(function.name(), arguments);
    boolean refused = result.equals("#NUM!") || result.equals("#VALUE!");
    if (explanation.equals("NaN")
        || (refused
            && !function.name().endsWith("EXPLAIN")
            && !explanation.startsWith(result + " "))) {
      throw new AssertionError(
          function.name() + " gave " + result + ", explained as " + explanation);
    }
  }

  private static boolean isSound(Object cells) {
    if (cells instanceof Object[] rows) {
      return Arrays.stream(rows).allMatch(Readers::isSound);
    }
    if (cells instanceof double[] row) {
      return Arrays.stream(row).allMatch(Readers::isSound);
    }
    return cells != null
        && !"NaN".equals(Calls.shown(cells))
        && !(cells instanceof Double number && number.isInfinite());
  }

  private static Object[] arguments(FuzzedDataProvider data, CellFunction function) {
    Object[] arguments = data.pickValue(WORKED.of(function)).clone();
    boolean hasTables = function.parameters().get(0).name().matches("model|walls");
    boolean bare = data.consumeInt(0, 5) == 5;
    for (int i = hasTables ? 1 : 0; i < function.parameters().size(); i++) {
      Parameter<?> parameter = function.parameters().get(i);
      arguments[i] =
          bare && parameter.isOptional()
              ? null
              : OddCells.orAsOffered(data, arguments[i], parameter);
    }
    for (int change = data.consumeInt(0, hasTables ? 1 : 3); change > 0; change--) {
      int place = data.consumeInt(hasTables && arguments.length > 1 ? 1 : 0, arguments.length - 1);
      arguments[place] =
          switch (data.consumeInt(0, 7)) {
            case 0 -> null;
            case 1 -> new Object[][] {{OddCells.any(data), OddCells.any(data)}};
            case 2 -> OddCells.phrase(data);
            case 3 -> argumentOfAnotherCall(data, function, place);
            default -> OddCells.inPlaceOf(data, arguments[place]);
          };
    }
    spoilRanges(data, function, arguments, hasTables);
    return arguments;
  }

  private static void spoilRanges(
      FuzzedDataProvider data, CellFunction function, Object[] arguments, boolean hasTables) {
    if (hasTables && data.consumeBoolean()) {
      arguments[0] = data.pickValue(data.consumeBoolean() ? TABLES : data.pickValue(BY_WORD));
      if (function.name().matches(".*_(SWEEP|WITH)")) {
        arguments[function.name().endsWith("WITH") ? 1 : 2] =
            new OddTables(data, (Object[][]) arguments[0]).input();
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Object[][] cells) {
        OddTables tables = new OddTables(data, cells);
        arguments[i] =
            (hasTables && i == 0) || data.consumeInt(0, 3) == 0
                ? tables.damaged(TABLES)
                : tables.cells();
      }
    }
  }

  private static Object argumentOfAnotherCall(
      FuzzedDataProvider data, CellFunction function, int place) {
    Object[] other = data.pickValue(WORKED.of(function));
    return place < other.length ? other[place] : null;
  }

  /** A call of any function with one argument unknown, aimed at what it gave before. */
  private static Object[] backwards(FuzzedDataProvider data) {
    CellFunction function = data.pickValue(Catalogue.all());
    Object[] arguments = arguments(data, function);
    Object gave = Calls.shown(function.call(arguments));
    int place = data.consumeInt(0, arguments.length - 1);
    arguments[place] =
        arguments[place] instanceof String text ? text.replaceFirst("\\d[\\d.]*", "?") : "?";
    Object wanted = data.consumeBoolean() && gave instanceof Double ? gave : OddCells.any(data);
    return Stream.concat(Stream.of(function.name(), wanted), Stream.of(arguments)).toArray();
  }
}
