package org.torsioncalc.report.working;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.torsioncalc.model.Assembly.Role;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Piece;
import org.torsioncalc.model.Segment;
import org.torsioncalc.problem.Terms;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.section.Round;
import org.torsioncalc.section.Section;
import org.torsioncalc.section.Step;
import org.torsioncalc.text.Formula;
import org.torsioncalc.units.Measure;

/** The working for what each member is: its section constants and its flexibility. */
record MemberSteps(SolvedModel solved, WorkingLines book) {
  void write() {
    book.heading("Section constants");
    Map<Section, String> done = new HashMap<>();
    for (Segment segment : solved.layout().segments()) {
      for (Member member : segment.members()) {
        for (Layer layer : member.layers()) {
          String name =
              WorkingLines.subscript(segment.name(), SolvedModel.suffix(segment, member, layer));
          if (layer.profile().isTapered()) {
            constants(layer.profile().start(), name + ",start");
            constants(layer.profile().end(), name + ",end");
          } else if (done.putIfAbsent(layer.profile().start(), name) == null) {
            constants(layer.profile().start(), name);
          } else {
            book.say(
                name.substring(1)
                    + " has the same section as "
                    + String.valueOf(done.get(layer.profile().start())).substring(1)
                    + ".");
          }
        }
      }
    }
    if (solved.problem().absent().isEmpty()) {
      book.heading("Flexibilities");
      solved.links(Role.PIECE).forEach(this::flexibility);
    }
  }

  private void constants(Section section, String subscript) {
    Map<String, Step> steps =
        section.steps().stream().collect(Collectors.toMap(Step::symbol, step -> step));
    List<String> wanted = solved.isShaft() ? List.of("J", "Z") : List.of("A");
    for (Step step : section.steps()) {
      boolean result = List.of("J", "Z", "A").contains(step.symbol());
      Measure measure = Measure.lengthToThe(step.lengthPower());
      if (step.formula().isEmpty()) {
        if (wanted.contains(step.symbol()) || (solved.isShaft() && measure == Measure.RATIO)) {
          book.say(book.value(step.symbol() + subscript, step.value(), measure));
        }
      } else if (!result || wanted.contains(step.symbol())) {
        book.work(
            step.symbol() + subscript,
            step.value(),
            measure,
            e -> new Formula(step.formula()).renamed(symbol -> operand(e, steps, symbol)));
      }
    }
  }

  private static String operand(Equation equation, Map<String, Step> steps, String symbol) {
    Step step = Objects.requireNonNull(steps.get(symbol));
    return equation.of(symbol, step.value(), Measure.lengthToThe(step.lengthPower()));
  }

  private void flexibility(int link) {
    Piece piece = solved.assembly().piece(link);
    Member member = piece.member();
    Terms terms = solved.terms();
    String symbol = "f" + book.subscript(link);
    Measure measure = terms.flexibilityMeasure();
    if (member.isCoupling()) {
      book.work(
          symbol,
          piece.flexibility(),
          measure,
          e -> "1/" + e.of("k", member.stiffness(), terms.stiffnessMeasure()));
    } else if (!member.isTapered()) {
      book.work(
          symbol,
          piece.flexibility(),
          measure,
          e -> e.of("L", piece.length(), Measure.LENGTH) + "/" + rigidity(solved, e, member, 0));
    } else if (member.layers().size() == 1
        && member.layers().get(0).profile().at(piece.start()) instanceof Round near
        && member.layers().get(0).profile().at(piece.end()) instanceof Round far
        && near.bore() + far.bore() == 0) {
      book.work(symbol, piece.flexibility(), measure, e -> cone(e, piece, near, far));
    } else {
      book.say(
          "Integrating dx/("
              + terms.symbols().modulus()
              + "·"
              + terms.symbols().constant()
              + ") along the taper gives "
              + book.value(symbol, piece.flexibility(), measure)
              + ".");
    }
  }

  private String cone(Equation e, Piece piece, Round near, Round far) {
    String a = e.of("D1", near.diameter(), Measure.LENGTH);
    String b = e.of("D2", far.diameter(), Measure.LENGTH);
    String length = e.of("L", piece.length(), Measure.LENGTH);
    String modulus =
        e.of(
            solved.terms().symbols().modulus(),
            piece.member().layers().get(0).modulus(),
            Measure.STRESS);
    return solved.isShaft()
        ? "32·"
            + length
            + "·("
            + a
            + "^2 + "
            + a
            + "·"
            + b
            + " + "
            + b
            + "^2)/(3·π·"
            + modulus
            + "·"
            + a
            + "^3·"
            + b
            + "^3)"
        : "4·" + length + "/(π·" + modulus + "·" + a + "·" + b + ")";
  }

  /** (G·J), summed over a member's layers. */
  static String rigidity(SolvedModel solved, Equation e, Member member, double s) {
    return member.layers().stream()
        .map(layer -> rigidity(solved, e, member, layer, s))
        .collect(Collectors.joining(" + ", "(", ")"));
  }

  static String rigidity(SolvedModel solved, Equation e, Member member, Layer layer, double s) {
    String number = member.layers().size() == 1 ? "" : "_" + SolvedModel.suffix(member, layer);
    Terms terms = solved.terms();
    return e.of(terms.symbols().modulus() + number, layer.modulus(), Measure.STRESS)
        + "·"
        + e.of(
            terms.symbols().constant() + number,
            solved.model().action().constant(layer.profile().at(s)),
            terms.constantMeasure());
  }
}
