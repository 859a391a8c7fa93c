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

/**
 * The fuzz target: takes a worked call of any function, and spoils its quantities, shapes, unknowns
 * and tables. Whatever it is given, the result must be finite or a cell error with a reason.
 */
public final class Readers {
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
                          ".*_(CHECK|PRINTOUT|WALLS)|SHAFT_(ANSWERS|TABLE|WORKING.*|DRAWING|SWEEP)"))
          .toList();

  private Readers() {}

  private static List<Object[][]> tables() {
    List<Object[][]> tables = new ArrayList<>(WORKED.tables());
    for (int seed = 1; seed <= 8; seed++) {
      tables.add(new RandomTrain(seed).shafts());
      tables.add(new RandomTrain(seed).bars());
      tables.add(new RandomTrain(seed).bentShaft());
    }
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
    requireSound(result);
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

  private static void requireSound(Object result) {
    if (result instanceof Object[] rows) {
      Arrays.stream(rows).forEach(Readers::requireSound);
    } else if (result instanceof double[] row) {
      Arrays.stream(row).forEach(Readers::requireSound);
    } else if (result == null
        || "NaN".equals(Calls.shown(result))
        || (result instanceof Double number && number.isInfinite())) {
      throw new AssertionError("a cell holds " + result);
    }
  }

  private static Object[] arguments(FuzzedDataProvider data, CellFunction function) {
    Object[] arguments = data.pickValue(WORKED.of(function)).clone();
    boolean hasTables = function.parameters().get(0).name().matches("model|walls");
    for (int change = data.consumeInt(0, hasTables ? 2 : 3); change > 0; change--) {
      int place = data.consumeInt(hasTables && arguments.length > 1 ? 1 : 0, arguments.length - 1);
      arguments[place] =
          switch (data.consumeInt(0, 9)) {
            case 0 -> null;
            case 4, 5, 6 ->
                OddCells.offeredFor(
                    data,
                    function.parameters().get(Math.min(place, function.parameters().size() - 1)));
            case 1 -> new Object[][] {{OddCells.any(data), OddCells.any(data)}};
            case 2 -> OddCells.phrase(data);
            case 3 -> argumentOfAnotherCall(data, function, place);
            default -> OddCells.inPlaceOf(data, arguments[place]);
          };
    }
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
    return arguments;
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
