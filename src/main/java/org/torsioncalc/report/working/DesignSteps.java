package org.torsioncalc.report.working;

import java.util.List;
import org.torsioncalc.problem.Design;
import org.torsioncalc.text.Figures;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Display;

/**
 * The working for the unknowns: what each limit alone would allow, which governs, and the check of
 * them all.
 */
record DesignSteps(Design design, Display display, WorkingLines book) {
  void write() {
    book.heading(
        design.unknowns().isEmpty()
            ? "Conditions"
            : design.unknowns().size() == 1 ? "The unknown" : "The unknowns");
    boolean decidedByLimits =
        design.conditions().stream().anyMatch(condition -> !condition.alone().isEmpty());
    for (Design.Condition condition : design.conditions()) {
      if (decidedByLimits && condition.relation().isLimit()) {
        book.say(
            Words.quote(condition.text())
                + (condition.alone().isEmpty()
                    ? " is never just met, so it sets no bound."
                    : " alone is just met at "
                        + Words.list(condition.alone().stream().map(this::asWorked).toList(), "or")
                        + "."));
      }
    }
    design.unknowns().stream()
        .filter(Design.Unknown::byBalance)
        .forEach(
            unknown ->
                book.say(
                    "Nothing holds the model, so its loads must balance: "
                        + asWorked(unknown.text())
                        + "."));
    List<String> governing =
        design.conditions().stream()
            .filter(Design.Condition::governs)
            .map(condition -> Words.quote(condition.text()))
            .toList();
    if (!governing.isEmpty()) {
      book.say(
          Words.list(governing, "and")
              + (governing.size() == 1 ? " governs" : " govern")
              + ", so the working goes on with "
              + Words.list(
                  design.unknowns().stream().map(Design.Unknown::text).map(this::asWorked).toList(),
                  "and")
              + ".");
    }
    for (Design.Condition condition : design.conditions()) {
      String share =
          condition.relation().isLimit() && condition.share().isPresent()
              ? ", which uses "
                  + Figures.of(100 * condition.share().getAsDouble(), 3)
                  + " % of the limit"
              : "";
      book.say(
          Words.quote(condition.text())
              + (condition.holds() ? " holds" : " fails")
              + " with "
              + condition.resultText(display)
              + share
              + ".");
    }
  }

  /** An unknown's value gets the figures that it has in the sums. */
  private String asWorked(String text) {
    return design.unknowns().stream()
        .filter(unknown -> unknown.text().equals(text))
        .findFirst()
        .map(unknown -> unknown.text(display))
        .orElse(text);
  }
}
