package org.torsioncalc.fuzz;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsioncalc.calc.formula.FormulaText;
import org.torsioncalc.cases.Case;
import org.torsioncalc.sheet.Catalogue;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.tools.freeze.Editions;
import org.torsioncalc.tools.freeze.FrozenCall;

/**
 * The calls of the cases and the frozen workbooks, for the fuzzer to start from. Arguments drawn at
 * random are nearly always refused, and so never reach a function's own work.
 */
final class WorkedCalls {
  private final Map<String, List<Object[]>> byFunction = new HashMap<>();
  private final List<Object[][]> tables = new ArrayList<>();

  WorkedCalls() {
    try {
      Map<String, Object[][]> named =
          new Gson()
              .fromJson(
                  Files.readString(Editions.FOLDER.resolve("models.json")), new TypeToken<>() {});
      tables.addAll(named.values());
      FrozenCall.listed().forEach(call -> add(call.formula(), named));
      for (Case problem : Case.all()) {
        Map<String, Object[][]> model =
            problem.cells() == null ? Map.of() : Map.of("model", problem.cells());
        tables.addAll(model.values());
        problem.checks().forEach(check -> add(check.formula(), model));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Each has a place for every parameter. */
  List<Object[]> of(CellFunction function) {
    return byFunction.get(function.name());
  }

  /** Every model and table of walls. Their rows differ in length. */
  List<Object[][]> tables() {
    return tables;
  }

  private void add(String formula, Map<String, Object[][]> ranges) {
    List<String> tokens = FormulaText.tokens(formula);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).matches("(TORSION|TWIST|INDETERMINATE|SHAFT|BAR)_\\w+")) {
        List<String> typed = new ArrayList<>();
        FormulaText.readArguments(tokens, i + 2, typed);
        add(Catalogue.named(tokens.get(i)), typed, ranges);
      }
    }
  }

  private void add(CellFunction function, List<String> typed, Map<String, Object[][]> ranges) {
    // Of nested calls, only the inner ones serve.
    if (typed.stream().anyMatch(argument -> argument.matches("[^\"{]*\\(.*"))) {
      return;
    }
    Object[] arguments = new Object[Math.max(typed.size(), function.parameters().size())];
    for (int i = 0; i < typed.size(); i++) {
      arguments[i] =
          ranges.containsKey(typed.get(i)) ? ranges.get(typed.get(i)) : value(typed.get(i));
    }
    byFunction.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(arguments);
  }

  /** Null for an argument that is left out, and for one that is no constant. */
  private static Object value(String typed) {
    if (typed.startsWith("{")) {
      return Stream.of(typed.substring(1, typed.length() - 1).split("\\|", -1))
          .map(row -> Stream.of(row.split(";", -1)).map(WorkedCalls::cell).toArray())
          .toArray(Object[][]::new);
    }
    Object cell = cell(typed);
    return cell.equals("") ? null : cell;
  }

  private static Object cell(String typed) {
    if (typed.matches("\".*\"")) {
      return typed.substring(1, typed.length() - 1).replace("\"\"", "\"");
    }
    return typed.matches("-?[\\d.]+([eE]-?\\d+)?") ? (Object) Double.valueOf(typed) : "";
  }
}
