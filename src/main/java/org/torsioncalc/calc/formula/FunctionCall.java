package org.torsioncalc.calc.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.torsioncalc.sheet.Catalogue;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.sheet.call.Parameter;

/** A call of a Torsion function, with its arguments as formula text. */
public record FunctionCall(CellFunction function, List<String> arguments) {
  private static final String PREFIX = Catalogue.SERVICE + ".";

  public static FunctionCall of(String function, String... arguments) {
    return new FunctionCall(Catalogue.named(function), List.of(arguments));
  }

  /** The function that a word in a formula names, as the API or a saved file spells it. */
  public static Optional<CellFunction> functionNamed(String word) {
    if (!word.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      return Optional.empty();
    }
    String method = word.substring(PREFIX.length());
    return Catalogue.all().stream()
        .filter(f -> f.methodName().equalsIgnoreCase(method))
        .findFirst();
  }

  /** What it passes for the parameter of that name, if it has one and passes anything. */
  Optional<String> argument(String parameter) {
    int index = function.parameters().stream().map(Parameter::name).toList().indexOf(parameter);
    return index < 0 || index >= arguments.size() || arguments.get(index).isBlank()
        ? Optional.empty()
        : Optional.of(arguments.get(index));
  }

  /** With further arguments. */
  public FunctionCall with(String... more) {
    return new FunctionCall(function, Stream.concat(arguments.stream(), Stream.of(more)).toList());
  }

  /** The call of TORSION_EXPLAIN for this one. */
  public FunctionCall explained() {
    List<String> all = new ArrayList<>(List.of(FormulaText.quote(function.name())));
    all.addAll(arguments);
    return new FunctionCall(Catalogue.named("TORSION_EXPLAIN"), all);
  }

  /** By the programmatic name, which does not depend on the office's language. */
  public String text() {
    return PREFIX + function.methodName() + "(" + String.join(";", arguments) + ")";
  }
}
