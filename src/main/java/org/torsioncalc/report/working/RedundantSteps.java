package org.torsioncalc.report.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.problem.Terms;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Measure;

/**
 * The working of the force method: release the redundants, then restore compatibility by virtual
 * work.
 */
final class RedundantSteps {
  private final SolvedModel solved;
  private final WorkingLines book;
  private final Terms terms;
  private final List<Integer> redundants = new ArrayList<>();

  RedundantSteps(SolvedModel solved, WorkingLines book) {
    this.solved = solved;
    this.book = book;
    terms = solved.terms();
  }

  /** Returns the links whose forces it has found. */
  List<Integer> write() {
    choose();
    if (redundants.isEmpty()) {
      return redundants;
    }
    book.heading("Compatibility");
    PrimaryStructure released = new PrimaryStructure(solved, redundants);
    double[] loaded = released.forces(released.underLoads());
    book.say(
        "Release "
            + Words.list(redundants.stream().map(book::force).toList(), "and")
            + " as redundant; what is left is statically determinate.");
    book.say(
        "Under the loads alone, statics gives " + listed(loaded, "⁰", terms.forceMeasure()) + ".");
    List<double[]> units = new ArrayList<>();
    for (int link : redundants) {
      double[] unit = released.forces(released.underForceIn(link, book.sign(link)));
      book.say(
          "For each unit of "
              + book.force(link)
              + " it gives "
              + listed(unit, "", Measure.RATIO)
              + ".");
      unit[link] = book.sign(link);
      units.add(unit);
    }
    double[][] coefficients = new double[units.size()][];
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = coefficients(j, loaded, units);
    }
    solve(coefficients);
    return redundants;
  }

  /** As a student would: the last supports first, then meshes, then members. */
  private void choose() {
    List<Integer> candidates =
        IntStream.range(0, solved.assembly().links().size())
            .filter(i -> !solved.isSlack(i) && solved.assembly().role(i) != Role.DATUM)
            .boxed()
            .sorted(Comparator.reverseOrder())
            .toList();
    int left = solved.redundants();
    for (int i = 0; i < candidates.size() && left > 0; i++) {
      redundants.add(candidates.get(i));
      if (new PrimaryStructure(solved, redundants).mobility().redundants() < left) {
        left--;
      } else {
        redundants.remove(redundants.size() - 1);
      }
    }
    redundants.sort(Comparator.naturalOrder());
  }

  private String listed(double[] forces, String mark, Measure measure) {
    List<String> items = new ArrayList<>();
    for (int link = 0; link < forces.length; link++) {
      if (forces[link] != 0 && !solved.link(link).isRigid()) {
        items.add(
            book.force(link)
                + mark
                + " = "
                + book.numbers().withUnit(book.sign(link) * forces[link], measure));
      }
    }
    return items.isEmpty()
        ? "no " + terms.force() + " in any other member"
        : String.join(", ", items);
  }

  /** The mismatch at one release: under the loads, then for a unit of each redundant. */
  private double[] coefficients(int row, double[] loaded, List<double[]> units) {
    double[] own = units.get(row);
    double[] coefficients = new double[units.size() + 1];
    for (int link = 0; link < own.length; link++) {
      double flexibility = solved.link(link).flexibility();
      coefficients[0] +=
          own[link] * (flexibility * loaded[link] + PrimaryStructure.freeStretch(solved, link));
      for (int k = 0; k < units.size(); k++) {
        coefficients[k + 1] += own[link] * flexibility * units.get(k)[link];
      }
    }
    double scale =
        coefficients[row + 1]
            * IntStream.range(0, own.length).mapToDouble(i -> Math.abs(loaded[i])).max().orElse(0);
    coefficients[0] = Math.abs(coefficients[0]) <= 1e-13 * scale ? 0 : coefficients[0];
    String name = book.force(redundants.get(row));
    book.work(
        "Mismatch at " + name + " under the loads",
        symbol(row, -1),
        coefficients[0],
        terms.movementMeasure(),
        e -> mismatch(e.intermediate(), own, loaded));
    for (int k = row; k < units.size(); k++) {
      double[] other = units.get(k);
      book.work(
          "Mismatch at " + name + " for a unit of " + book.force(redundants.get(k)),
          symbol(row, k),
          coefficients[k + 1],
          terms.flexibilityMeasure(),
          e -> influence(e, own, other));
    }
    return coefficients;
  }

  /** Symmetric, by Maxwell's reciprocal theorem. */
  private static String symbol(int row, int column) {
    return column < 0
        ? "Δ_" + (row + 1) + "0"
        : "Δ_" + (Math.min(row, column) + 1) + (Math.max(row, column) + 1);
  }

  private String mismatch(Equation e, double[] unit, double[] loaded) {
    StringBuilder sum = new StringBuilder();
    for (int link = 0; link < unit.length; link++) {
      if (unit[link] == 0) {
        continue;
      }
      if (loaded[link] != 0 && !solved.link(link).isRigid()) {
        sum.append(e.signed(unit[link] * book.sign(link)))
            .append(
                e.of(book.force(link) + "⁰", book.sign(link) * loaded[link], terms.forceMeasure()))
            .append('·')
            .append(flexibility(solved, book, e, link));
      }
      String free = LoadSteps.freeTerms(solved, book, e, link);
      if (!free.isEmpty()) {
        sum.append(
            unit[link] == 1 ? free : e.signed(unit[link]) + Equation.grouped(Equation.sum(free)));
      }
    }
    return Equation.sum(sum);
  }

  private String influence(Equation e, double[] own, double[] other) {
    StringBuilder sum = new StringBuilder();
    for (int link = 0; link < own.length; link++) {
      if (own[link] * other[link] != 0 && !solved.link(link).isRigid()) {
        sum.append(e.signed(own[link] * other[link])).append(flexibility(solved, book, e, link));
      }
    }
    return Equation.sum(sum);
  }

  /** A member's flexibility, or that of a spring to the ground. */
  static String flexibility(SolvedModel solved, WorkingLines book, Equation e, int link) {
    double flexibility = solved.link(link).flexibility();
    return solved.assembly().role(link) == Role.PIECE
        ? e.of("f" + book.subscript(link), flexibility, solved.terms().flexibilityMeasure())
        : "(1/"
            + e.of(
                "k_" + book.node(solved.link(link).to()),
                1 / flexibility,
                solved.terms().stiffnessMeasure())
            + ")";
  }

  private void solve(double[][] coefficients) {
    for (int row = 0; row < coefficients.length; row++) {
      StringBuilder symbols = new StringBuilder(symbol(row, -1));
      StringBuilder numbers =
          new StringBuilder(number(coefficients[row][0], terms.movementMeasure()));
      for (int k = 0; k < coefficients.length; k++) {
        double coefficient = coefficients[row][k + 1];
        symbols
            .append(" + ")
            .append(symbol(row, k))
            .append('·')
            .append(book.force(redundants.get(k)));
        numbers
            .append(coefficient < 0 ? " − " : " + ")
            .append(number(Math.abs(coefficient), terms.flexibilityMeasure()))
            .append('·')
            .append(book.force(redundants.get(k)));
      }
      book.say("The mismatch must vanish: " + symbols + " = 0");
      book.say("That is, " + numbers + " = 0");
    }
    if (coefficients.length == 1) {
      int link = redundants.get(0);
      book.work(
          book.force(link),
          book.forceValue(link),
          terms.forceMeasure(),
          e ->
              "−"
                  + e.of(symbol(0, -1), coefficients[0][0], terms.movementMeasure())
                  + "/"
                  + e.of(symbol(0, 0), coefficients[0][1], terms.flexibilityMeasure()));
    } else {
      redundants.forEach(
          link ->
              book.say(
                  "Solved together: "
                      + book.value(book.force(link), book.forceValue(link), terms.forceMeasure())));
    }
  }

  private String number(double value, Measure measure) {
    return book.numbers().digits(value, measure);
  }
}
