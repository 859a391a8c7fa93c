package org.torsioncalc.report.working;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Segment;
import org.torsioncalc.model.Span;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.report.typeset.StepWriter;

/** The steps of a model's solution, and the symbols that they use. */
final class WorkingLines extends StepWriter {
  private final SolvedModel solved;
  private final Map<Integer, String> pointNames = new HashMap<>();

  WorkingLines(SolvedModel solved) {
    super(solved.units());
    this.solved = solved;
  }

  Written finish() {
    return finish(names());
  }

  private Set<String> names() {
    Set<String> names = new HashSet<>();
    for (int node = 0; node < solved.model().nodes().size(); node++) {
      names.add(node(node));
    }
    for (Segment segment : solved.layout().segments()) {
      names.add(segment.name());
      for (Member member : segment.members()) {
        names.add(member.name());
        member.layers().forEach(layer -> names.add(layer.name()));
      }
    }
    return names;
  }

  /** Gives short names to the points that only a distance names. */
  void namePoints() {
    int next = 1;
    for (int node : solved.nodesInOrder()) {
      if (node >= solved.layout().stations().size()) {
        String name = "P" + next++;
        while (solved.layout().stations().stream().anyMatch(name::equalsIgnoreCase)) {
          name = "P" + next++;
        }
        pointNames.put(node, name);
        say("Let " + name + " be the point " + solved.name(node) + ".");
      }
    }
  }

  String node(int node) {
    return pointNames.getOrDefault(node, solved.name(node));
  }

  String span(Span span) {
    boolean whole = span.start() == 0 && span.end() == 1;
    return whole ? solved.model().segment(span).name() : node(span.from()) + "-" + node(span.to());
  }

  /** The subscript of a link's symbols. */
  String subscript(int link) {
    String at = "_" + node(solved.link(link).to());
    return switch (solved.assembly().role(link)) {
      case PIECE -> {
        Span span = solved.assembly().span(link);
        yield subscript(
            span(span),
            SolvedModel.suffix(
                solved.model().segment(span), solved.assembly().piece(link).member()));
      }
      case MESH -> at + "→" + node(solved.link(link).from());
      case RESTRAINT -> at + restraintNumber(link);
      case DATUM -> at;
    };
  }

  static String subscript(String name, String suffix) {
    return "_" + name + (suffix.isEmpty() ? "" : "," + suffix);
  }

  /** The symbol of the force in a link: internal, a mesh's on its gear, or a reaction. */
  String force(int link) {
    String letter =
        switch (solved.assembly().role(link)) {
          case PIECE -> solved.terms().symbols().force();
          case MESH -> "Q";
          case RESTRAINT -> "R";
          case DATUM -> "Δ";
        };
    return letter + subscript(link);
  }

  private String restraintNumber(int link) {
    List<Integer> here =
        solved.links(Role.RESTRAINT).stream()
            .filter(i -> solved.link(i).to() == solved.link(link).to())
            .toList();
    return here.size() == 1 ? "" : "," + (here.indexOf(link) + 1);
  }

  /** That symbol's value for a unit force in the link. */
  double sign(int link) {
    return solved.assembly().role(link) == Role.PIECE ? 1 : -1;
  }

  double forceValue(int link) {
    return sign(link) * solved.solution().state().force(link) + 0.0;
  }

  String force(Equation equation, int link) {
    return equation.of(force(link), forceValue(link), solved.terms().forceMeasure());
  }
}
