package org.torsioncalc.report.working;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.model.Piece;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.report.typeset.WorkingNumbers;
import org.torsioncalc.solver.Link;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Measure;

/** The working that rests on equilibrium: of each whole shaft, and of each station in turn. */
record StaticsSteps(SolvedModel solved, WorkingLines book) {
  /** One action on a free body: a known load, or a multiple of a link's symbol. */
  private record Term(String symbol, double value, double factor, int link) {
    /** In symbols, without its sign. */
    String size(WorkingNumbers numbers) {
      return (Math.abs(factor) == 1 ? "" : numbers.digits(Math.abs(factor), Measure.RATIO) + "·")
          + symbol;
    }
  }

  private static final int LOAD = -1;

  void equilibrium() {
    book.heading("Equilibrium");
    for (int shaft = 0; shaft < solved.layout().shafts().size(); shaft++) {
      StringBuilder sum = new StringBuilder();
      for (Term term : onShaft(shaft)) {
        sum.append(term.factor < 0 ? " − " : " + ").append(term.size(book.numbers()));
      }
      book.say(
          sum.isEmpty()
              ? "Nothing acts on " + body(shaft) + " from outside."
              : "For " + body(shaft) + ": " + Equation.sum(sum) + " = 0");
    }
    int degree = solved.redundants();
    long unknowns =
        IntStream.range(0, solved.assembly().links().size())
            .filter(i -> !solved.isSlack(i) && solved.assembly().role(i) != Role.DATUM)
            .count();
    book.say(
        "There "
            + (unknowns == 1 ? "is " : "are ")
            + Words.count((int) unknowns, "unknown " + solved.terms().force())
            + " and "
            + Words.count((int) unknowns - degree, "independent equation")
            + " at the stations, so "
            + (solved.extraLayers() > 0 ? "with each set of bonded layers as one member, " : "")
            + "the model is statically "
            + (degree == 0 ? "determinate." : "indeterminate to degree " + degree + "."));
    if (solved.extraLayers() > 0) {
      book.say(
          "The layers add "
              + Words.count(solved.extraLayers(), "redundant")
              + ": they twist alike, so each carries torque in proportion to its G·J.");
    }
  }

  /** Finds each force at a station where it is the only one still unknown. */
  void forces(List<Integer> found) {
    book.heading("Internal " + solved.terms().force() + "s and reactions");
    Set<Integer> known = new HashSet<>(found);
    known.addAll(solved.links(Role.DATUM));
    for (int gap : solved.gaps()) {
      if (solved.isSlack(gap)) {
        book.say(
            "At the open gap: " + book.value(book.force(gap), 0, solved.terms().forceMeasure()));
        known.add(gap);
      }
    }
    List<Integer> nodes = solved.nodesInOrder();
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      List<Term> terms = on(each -> each == node);
      List<Term> unknown =
          terms.stream().filter(term -> term.link != LOAD && !known.contains(term.link)).toList();
      if (unknown.size() == 1) {
        solve(node, unknown.get(0), terms);
        known.add(unknown.get(0).link);
        i = -1;
      }
    }
    for (int link = 0; link < solved.assembly().links().size(); link++) {
      if (!known.contains(link)) {
        book.say(
            "From the remaining stations together: "
                + book.value(
                    book.force(link), book.forceValue(link), solved.terms().forceMeasure()));
      }
    }
  }

  /** The force at the left end of each piece that a distributed load acts on. */
  void leftEnds() {
    for (int link : solved.links(Role.PIECE)) {
      Piece piece = solved.assembly().piece(link);
      Measure measure = solved.terms().forceMeasure();
      if (!piece.member().load().isNone()) {
        book.work(
            "At its left end",
            book.force(link) + ",left",
            solved.solution().force(piece, piece.start()),
            measure,
            e ->
                book.force(e, link)
                    + " + "
                    + e.of("W" + book.subscript(link), piece.loadBeyond(piece.start()), measure));
      }
    }
  }

  private void solve(int node, Term unknown, List<Term> terms) {
    book.work(
        "At " + book.node(node),
        unknown.symbol,
        unknown.value,
        solved.terms().forceMeasure(),
        e -> {
          String sum =
              sum(
                  e,
                  terms.stream().filter(term -> term.link != unknown.link).toList(),
                  -Math.signum(unknown.factor));
          double divisor = Math.abs(unknown.factor);
          return divisor == 1 || sum.equals("0")
              ? sum
              : Equation.grouped(sum) + "/" + e.factor(divisor);
        });
  }

  void check() {

    for (int shaft = 0; shaft < solved.layout().shafts().size(); shaft++) {
      List<Term> terms = onShaft(shaft);
      book.work(
          "Equilibrium of " + body(shaft),
          "Σ" + solved.terms().symbols().force(),
          residual(terms),
          solved.terms().forceMeasure(),
          e -> sum(e, terms, 1));
    }
  }

  private static double residual(List<Term> terms) {
    double sum = terms.stream().mapToDouble(term -> term.factor * term.value).sum();
    return Math.abs(sum)
            <= 1e-10 * terms.stream().mapToDouble(term -> Math.abs(term.factor * term.value)).sum()
        ? 0
        : sum;
  }

  private String sum(Equation e, List<Term> terms, double sign) {
    StringBuilder sum = new StringBuilder();
    for (Term term : terms) {
      sum.append(e.signed(sign * term.factor))
          .append(e.of(term.symbol, term.value, solved.terms().forceMeasure()));
    }
    return Equation.sum(sum);
  }

  private String body(int shaft) {
    return "the "
        + solved.terms().body()
        + (solved.layout().shafts().size() == 1
            ? ""
            : " from " + solved.name(solved.layout().shafts().get(shaft).leftEnd()));
  }

  private List<Term> onShaft(int shaft) {
    return on(node -> solved.shaftOf(node) == shaft);
  }

  /** What acts on the free body that some nodes make. */
  private List<Term> on(IntPredicate inside) {
    List<Term> terms = new ArrayList<>();
    for (int node : solved.nodesInOrder()) {
      if (inside.test(node) && solved.assembly().pointLoad(node) != 0) {
        terms.add(
            new Term(
                solved.terms().symbols().load() + "_" + book.node(node),
                solved.assembly().pointLoad(node),
                1,
                LOAD));
      }
    }
    for (int index = 0; index < solved.assembly().links().size(); index++) {
      Link link = solved.link(index);
      boolean holdsFrom = link.from() != Link.GROUND && inside.test(link.from());
      if (holdsFrom && solved.assembly().role(index) == Role.PIECE) {
        Piece piece = solved.assembly().piece(index);
        if (!piece.member().load().isNone()) {
          terms.add(
              new Term("W" + book.subscript(index), piece.loadBeyond(piece.start()), 1, LOAD));
        }
      }
      double factor = (holdsFrom ? link.ratio() : 0) - (inside.test(link.to()) ? 1 : 0);
      boolean idleDatum =
          solved.assembly().role(index) == Role.DATUM && book.forceValue(index) == 0;
      if (factor != 0 && !idleDatum) {
        terms.add(
            new Term(book.force(index), book.forceValue(index), factor * book.sign(index), index));
      }
    }
    return terms;
  }
}
