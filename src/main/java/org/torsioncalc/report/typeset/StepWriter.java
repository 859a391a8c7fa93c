package org.torsioncalc.report.typeset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.torsioncalc.problem.DisplayUnits;
import org.torsioncalc.units.Measure;

/** The steps of a worked solution so far. Their numbers get their figures at the end. */
public class StepWriter {
  /** A whole solution, and the rounding of each number in it. */
  public record Written(List<WorkedStep> steps, Roundings roundings) {}

  private final WorkingNumbers numbers;
  private final List<WorkedStep> steps = new ArrayList<>();
  private String dueHeading = "";
  private int headings;

  /** The values given out so far, by their text. */
  private final Map<String, WorkedStep.Result> values = new HashMap<>();

  public StepWriter(DisplayUnits units) {
    numbers = new WorkingNumbers(units);
  }

  public WorkingNumbers numbers() {
    return numbers;
  }

  /** Rounds and typesets. The names are the user's, which may stand as subscripts. */
  public Written finish(Set<String> names) {
    Roundings roundings = numbers.settled();
    MathText maths = new MathText(names);
    return new Written(
        steps.stream()
            .map(step -> step.map(text -> maths.typeset(numbers.filledIn(text))))
            .toList(),
        roundings);
  }

  /** Starts a part; its heading is written only if a line follows. */
  public void heading(String title) {
    dueHeading = title;
  }

  /**
   * A {@link #value} that stands alone, or ends the text after a colon, is set off as an answer.
   */
  public void say(String text) {
    int colon = text.lastIndexOf(": ");
    WorkedStep.Result value = values.get(text.substring(colon < 0 ? 0 : colon + 2));
    add(
        value == null
            ? new WorkedStep.Sentence(MathText.symbolsIn(text))
            : new WorkedStep.Result(
                MathText.symbolsIn(text.substring(0, Math.max(0, colon))),
                value.symbol(),
                value.sides()));
  }

  private void add(WorkedStep step) {
    if (!dueHeading.isEmpty()) {
      steps.add(new WorkedStep.Heading(++headings, dueHeading));
      dueHeading = "";
    }
    steps.add(step);
  }

  public void work(
      String lead,
      String symbol,
      double value,
      Measure measure,
      Function<Equation, String> formula) {
    Equation equation = new Equation(numbers);
    String template = formula.apply(equation);
    String name = MathText.symbol(symbol);
    add(new WorkedStep.Result(lead, name, equation.sides(name, template, value, measure)));
  }

  public void work(
      String symbol, double value, Measure measure, Function<Equation, String> formula) {
    work("", symbol, value, measure, formula);
  }

  /** A value that comes from no arithmetic a reader could redo in a line. */
  public String value(String symbol, double value, Measure measure) {
    WorkedStep.Result result =
        new WorkedStep.Result(
            "",
            MathText.symbol(symbol),
            measure == Measure.SPEED ? numbers.speed(value) : numbers.answer("=", value, measure));
    values.put(result.line(), result);
    return result.line();
  }
}
