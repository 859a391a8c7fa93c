package org.torsioncalc.report.typeset;

import java.util.ArrayList;
import java.util.List;
import org.torsioncalc.text.Formula;
import org.torsioncalc.units.Measure;

/** One line of working: symbols, numbers, result. */
public final class Equation {
  private final WorkingNumbers numbers;
  private final List<String> names = new ArrayList<>();
  private final List<PrintedNumber> operands = new ArrayList<>();

  private boolean isIntermediate;

  Equation(WorkingNumbers numbers) {
    this.numbers = numbers;
  }

  /** Its result only serves a later sum, so an angle stays in radians. */
  public Equation intermediate() {
    isIntermediate = true;
    return this;
  }

  /** Takes an operand, and returns what stands for it in a formula. */
  public String of(String name, double value, Measure measure) {
    names.add(MathText.symbol(name));
    operands.add(numbers.of(value, measure));
    return "{" + (names.size() - 1) + "}";
  }

  /** An operand that has no symbol. */
  public String factor(double value) {
    return of(numbers.digits(value, Measure.RATIO), value, Measure.RATIO);
  }

  /** A factor such as a gear ratio, with its sign, that leads a term of a sum: " + ", " − 2.8·". */
  public String signed(double factor) {
    String sign = factor < 0 ? " − " : " + ";
    return Math.abs(factor) == 1 ? sign : sign + factor(Math.abs(factor)) + "·";
  }

  /** Terms that each start with a sign, as a formula. */
  public static String sum(CharSequence terms) {
    String text = terms.toString();
    return text.isEmpty()
        ? "0"
        : text.startsWith(" + ") ? text.substring(3) : "−" + text.substring(3);
  }

  /** In brackets, unless it is one term. */
  public static String grouped(String formula) {
    return formula.contains(" ") ? "(" + formula + ")" : formula;
  }

  /** What the symbol equals, in turn. */
  List<String> sides(String symbol, String template, double value, Measure measure) {
    Formula formula = new Formula(template);
    String symbolic = formula.inSymbols(index -> names.get(Integer.parseInt(index)));
    List<String> sides = new ArrayList<>();
    if (!symbolic.equals(symbol) && !formula.symbols().isEmpty()) {
      sides.add("= " + symbolic);
    }
    String relation = "=";
    if (!template.matches("−?\\{\\d+}|0")) {
      PrintedSum sum = numbers.sum(template, operands, value, measure);
      sides.add("= " + numbers.later(sum::inNumbers));
      relation = numbers.relation(sum);
    }
    sides.addAll(
        isIntermediate
            ? List.of(relation + " " + numbers.withUnit(value, measure))
            : numbers.answer(relation, value, measure));
    return sides;
  }
}
