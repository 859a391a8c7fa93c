package org.torsioncalc.report.working;

import java.util.HashSet;
import java.util.Set;
import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.model.Piece;
import org.torsioncalc.problem.Terms;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.solver.Equilibrium;
import org.torsioncalc.solver.Link;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Measure;

/** The working for each member's twist or elongation, and from those each station's movement. */
final class MovementSteps {
  private final SolvedModel solved;
  private final WorkingLines book;
  private final Equilibrium state;
  private final Measure measure;
  private final Set<Integer> followed = new HashSet<>();
  private final Set<Integer> known = new HashSet<>(Set.of(Link.GROUND));

  MovementSteps(SolvedModel solved, WorkingLines book) {
    this.solved = solved;
    this.book = book;
    state = solved.solution().state();
    measure = solved.terms().movementMeasure();
  }

  void write() {
    Terms terms = solved.terms();
    book.heading(Words.capital(terms.deformation()) + "s");
    solved.links(Role.PIECE).forEach(this::deformation);
    book.heading(Words.capital(terms.movement()) + "s");
    // Supports first, so that a fixed station is simply said to be so.
    for (int link = 0; link < solved.assembly().links().size(); link++) {
      if (solved.link(link).from() == Link.GROUND && solved.link(link).isRigid()) {
        follow(link);
      }
    }
    spread();
    for (int node : solved.nodesInOrder()) {
      if (known.add(node)) {
        book.say(
            "Floating in its gaps, it moves as little as it can: "
                + book.value(symbol(node), state.displacement(node), measure));
        spread();
      }
    }
  }

  /** Each link that the movements did not need closes a loop, and must agree with them. */
  void check() {
    for (int index = 0; index < solved.assembly().links().size(); index++) {
      int closing = index;
      int node = solved.link(index).to();
      if (!followed.contains(index) && !solved.isSlack(index)) {
        book.work(
            "Compatibility, reaching " + book.node(node) + " another way",
            symbol(node),
            state.displacement(node),
            measure,
            e -> forward(e, closing));
      }
    }
  }

  private void deformation(int link) {
    Piece piece = solved.assembly().piece(link);
    book.work(
        deformationSymbol(link),
        deformationValue(link),
        measure,
        e ->
            book.force(e, link)
                + "·"
                + RedundantSteps.flexibility(solved, book, e, link)
                + term(e, "c" + book.subscript(link), piece.loadStretch())
                + term(e, "h" + book.subscript(link), piece.thermalGrowth()));
  }

  private String term(Equation e, String name, double value) {
    return value == 0 ? "" : " + " + e.of(name, value, measure);
  }

  private String deformationSymbol(int link) {
    return solved.terms().symbols().deformation() + book.subscript(link);
  }

  private double deformationValue(int link) {
    return solved.solution().deformation(solved.assembly().piece(link));
  }

  private void spread() {
    for (int link = 0; link < solved.assembly().links().size(); link++) {
      if (follow(link)) {
        link = -1;
      }
    }
  }

  /** Works out the movement at one end of a link from that at the other, if just one is known. */
  private boolean follow(int index) {
    Link link = solved.link(index);
    boolean forward = known.contains(link.from());
    if (solved.isSlack(index) || forward == known.contains(link.to())) {
      return false;
    }
    int node = forward ? link.to() : link.from();
    known.add(node);
    followed.add(index);
    String lead =
        solved.assembly().role(index) == Role.DATUM
            ? "Taken as the datum"
            : link.from() == Link.GROUND ? "At the support" : "";
    book.work(
        lead,
        symbol(node),
        state.displacement(node),
        measure,
        e -> forward ? forward(e, index) : backward(e, index));
    return true;
  }

  private String forward(Equation e, int index) {
    Link link = solved.link(index);
    String start =
        link.from() == Link.GROUND ? "" : e.signed(link.ratio()) + movement(e, link.from());
    return Equation.sum(start + stretch(e, index));
  }

  private String backward(Equation e, int index) {
    Link link = solved.link(index);
    String difference = movement(e, link.to()) + stretch(e, index).replace(" + ", " − ");
    return link.ratio() == 1
        ? difference
        : Equation.grouped(difference)
            + "/"
            + e.of("i" + book.subscript(index), link.ratio(), Measure.RATIO);
  }

  /** The signed terms of a link's stretch. */
  private String stretch(Equation e, int index) {
    if (solved.assembly().role(index) == Role.PIECE) {
      return " + "
          + e.of(deformationSymbol(index), deformationValue(index), measure)
          + term(e, "m" + book.subscript(index), solved.assembly().piece(index).misfit())
          + term(e, "gap" + book.subscript(index), state.restingPlay(index));
    }
    String spring =
        solved.link(index).isRigid()
            ? ""
            : " − "
                + book.force(e, index)
                + "·"
                + RedundantSteps.flexibility(solved, book, e, index);
    return LoadSteps.freeTerms(solved, book, e, index) + spring;
  }

  private String symbol(int node) {
    return solved.terms().symbols().movement() + "_" + book.node(node);
  }

  private String movement(Equation e, int node) {
    return e.of(symbol(node), state.displacement(node), measure);
  }
}
