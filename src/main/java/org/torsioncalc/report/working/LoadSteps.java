package org.torsioncalc.report.working;

import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Mesh;
import org.torsioncalc.model.Piece;
import org.torsioncalc.problem.Terms;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.units.Measure;

/** The working for what acts on a model: gear ratios, power, distributed loads, heat and misfit. */
record LoadSteps(SolvedModel solved, WorkingLines book) {
  void write() {
    book.heading("Gear relations");
    solved.links(Role.MESH).forEach(this::mesh);
    book.heading("Loads");
    solved.nodesInOrder().forEach(this::pointLoad);
    for (int link : solved.links(Role.PIECE)) {
      distributed(link);
      freeGrowth(link);
    }
  }

  private void mesh(int link) {
    Mesh mesh = solved.assembly().mesh(link);
    String gear = book.node(solved.link(link).to());
    String mate = book.node(solved.link(link).from());
    String ratio = "i" + book.subscript(link);
    boolean radii = mesh.radius() == mesh.size() || 2 * mesh.radius() == mesh.size();
    String letter = !radii ? "z_" : mesh.radius() == mesh.size() ? "r_" : "d_";
    Measure size = radii ? Measure.LENGTH : Measure.RATIO;
    book.work(
        ratio,
        mesh.ratio(),
        Measure.RATIO,
        e ->
            (mesh.reverses() ? "−" : "")
                + e.of(letter + mate, mesh.mateSize(), size)
                + "/"
                + e.of(letter + gear, mesh.size(), size));
    book.say(
        "So θ_"
            + gear
            + " is "
            + ratio
            + "·θ_"
            + mate
            + (mesh.backlash() > 0 ? " plus the backlash taken up" : "")
            + ", and the mesh exerts "
            + book.force(link)
            + " on "
            + gear
            + " and −"
            + ratio
            + "·"
            + book.force(link)
            + " on "
            + mate
            + ".");
  }

  private void pointLoad(int node) {
    Fitting fitting = solved.model().nodes().get(node).fitting();
    String symbol = solved.terms().symbols().load() + "_" + book.node(node);
    double load = solved.assembly().pointLoad(node);
    Measure measure = solved.terms().forceMeasure();
    if (fitting.power() != 0) {
      double speed = solved.assembly().speed(node);
      String omega = "ω_" + book.node(node);
      book.say(
          (fitting.speed().isPresent() ? "" : "From the speed given and any gear ratios: ")
              + book.value(omega, speed, Measure.SPEED));
      book.say(book.value("P_" + book.node(node), fitting.power(), Measure.POWER));
      book.work(
          symbol,
          load,
          measure,
          e ->
              e.of("P_" + book.node(node), fitting.power(), Measure.POWER)
                  + "/"
                  + e.of(omega, speed, Measure.SPEED)
                  + (fitting.load() == 0 ? "" : " + " + e.of("M", fitting.load(), measure)));
    } else if (load != 0) {
      book.say(book.value(symbol, load, measure));
    }
  }

  private void distributed(int link) {
    Piece piece = solved.assembly().piece(link);
    Member member = piece.member();
    if (member.load().isNone()) {
      return;
    }
    Terms terms = solved.terms();
    String name = book.subscript(link);
    double near = member.load().at(piece.start());
    double far = member.load().at(piece.end());
    Measure rate = terms.distributedMeasure();
    book.work(
        "Total distributed load",
        "W" + name,
        piece.loadBeyond(piece.start()),
        terms.forceMeasure(),
        e ->
            (near == far
                    ? e.of("w", near, rate)
                    : "(" + e.of("w1", near, rate) + " + " + e.of("w2", far, rate) + ")/2")
                + "·"
                + e.of("L", piece.length(), Measure.LENGTH));
    String lead = "Its own " + terms.deformation() + ", with the right end free";
    if (member.isTapered()) {
      book.say(
          lead
              + ", by integration: "
              + book.value("c" + name, piece.loadStretch(), terms.movementMeasure()));
    } else {
      book.work(
          lead,
          "c" + name,
          piece.loadStretch(),
          terms.movementMeasure(),
          e ->
              "("
                  + e.of("w1", near, rate)
                  + " + 2·"
                  + e.of("w2", far, rate)
                  + ")·"
                  + e.of("L", piece.length(), Measure.LENGTH)
                  + "·"
                  + e.of("f" + name, piece.flexibility(), terms.flexibilityMeasure())
                  + "/6");
    }
    book.say(
        book.force(link)
            + " is the "
            + terms.force()
            + " at the right end of "
            + name.substring(1)
            + ".");
  }

  private void freeGrowth(int link) {
    Piece piece = solved.assembly().piece(link);
    Member member = piece.member();
    Measure measure = solved.terms().movementMeasure();
    if (member.thermalGrowth() != 0) {
      book.work(
          "Free thermal growth",
          "h" + book.subscript(link),
          piece.thermalGrowth(),
          measure,
          e ->
              e.of("α", member.heating().expansion(), Measure.EXPANSION)
                  + "·"
                  + e.of("ΔT", member.heating().change(), Measure.TEMPERATURE_CHANGE)
                  + "·"
                  + e.of("L", piece.length(), Measure.LENGTH));
    }
    if (member.misfit() != 0) {
      book.say("Misfit: " + book.value("m" + book.subscript(link), piece.misfit(), measure));
    }
  }

  /** The terms, each with its sign, by which a link stretches when it carries no force. */
  static String freeTerms(SolvedModel solved, WorkingLines book, Equation e, int link) {
    StringBuilder terms = new StringBuilder();
    Measure measure = solved.terms().movementMeasure();
    String at = book.subscript(link);
    if (solved.assembly().role(link) == Role.PIECE) {
      Piece piece = solved.assembly().piece(link);
      append(terms, e, "c" + at, piece.loadStretch(), measure);
      append(terms, e, "h" + at, piece.thermalGrowth(), measure);
      append(terms, e, "m" + at, piece.misfit(), measure);
    } else {
      append(terms, e, "set" + at, solved.link(link).offset(), measure);
    }
    append(terms, e, "gap" + at, solved.solution().state().restingPlay(link), measure);
    return terms.toString();
  }

  private static void append(
      StringBuilder terms, Equation e, String name, double value, Measure measure) {
    if (value != 0) {
      terms.append(" + ").append(e.of(name, value, measure));
    }
  }
}
