package org.torsioncalc.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Piece;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Results;
import org.torsioncalc.model.Solution;
import org.torsioncalc.model.Survey;
import org.torsioncalc.problem.DisplayUnits;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.report.picture.Label;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Picture;
import org.torsioncalc.report.picture.Spot;
import org.torsioncalc.report.picture.Strokes;
import org.torsioncalc.section.Round;
import org.torsioncalc.units.Measure;
import org.torsioncalc.units.Unit;

/** The shear stress along a radius of a shaft's worst section, beside that section. */
public final class RadialStress {
  /** One layer's two radii, and its stress at the outer one without any raiser. */
  private record Ring(String name, double inner, double outer, double stress) {}

  private RadialStress() {}

  public static Picture of(SolvedModel solved, Picture page) {
    Solution solution = solved.solution();
    Survey.Spot worst = new Results(solution).stress(Place.EVERYWHERE);
    List<Ring> rings = new ArrayList<>();
    for (Piece piece : worst.span().pieces()) {
      for (Layer layer : piece.member().layers()) {
        if (!(layer.profile().at(worst.position()) instanceof Round round)) {
          throw Refusal.impossible(
              "the worst section is not round, so its stress has no one radius");
        }
        double torque =
            solution.force(piece, worst.position()) * piece.share(layer, worst.position());
        rings.add(
            new Ring(
                layer.name(),
                round.bore() / 2,
                round.diameter() / 2,
                Math.abs(torque) / round.sectionModulus()));
      }
    }
    rings.sort(Comparator.comparingDouble(Ring::outer));
    double greatest = rings.stream().mapToDouble(Ring::stress).max().orElseThrow();
    Unit unit = solved.units().shown().unit(Measure.STRESS);
    String place = solved.model().segment(worst.span()).name();
    if (worst.span().varies() || worst.value() > greatest * (1 + 1e-9)) {
      place +=
          " at x = "
              + solved
                  .units()
                  .distance(solved.model().position(worst.span().segment(), worst.position()));
    }
    page.label(
        Label.Rank.NAME,
        unit.heading("Shear stress along the radius in " + place),
        new Spot(0, page.height()));
    if (worst.value() > greatest * (1 + 1e-9)) {
      page.label(
          Label.Rank.VALUE,
          "The notch raises it to " + solved.text(worst.value(), Measure.STRESS) + ".",
          new Spot(page.width(), page.height()),
          new Spot(0, 0));
    }
    draw(rings, greatest, unit, solved.units(), page);
    return page;
  }

  private static void draw(
      List<Ring> rings, double greatest, Unit unit, DisplayUnits units, Picture page) {
    Strokes strokes = new Strokes(page);
    double outermost = rings.get(rings.size() - 1).outer;
    double drawn = Math.min(page.height() - 10, page.width() / 4) / 2;
    Spot centre = new Spot(LengthScale.MARGIN + drawn, page.height() / 2 - 2);
    Spot origin = new Spot(centre.x() + drawn + 20, centre.y() - drawn + 3);
    double perRadius = Math.min(80, page.width() - LengthScale.MARGIN - origin.x()) / outermost;
    double perStress = greatest > 0 ? (2 * drawn - 6) / greatest : 0;
    strokes.dashes(centre.plus(-drawn - 2, 0), centre.plus(drawn + 2, 0), 7);
    strokes.dashes(centre.plus(0, -drawn - 2), centre.plus(0, drawn + 2), 7);
    strokes.arrow(Pen.OUTLINE, origin, origin.plus(outermost * perRadius + 7, 0), 1);
    page.line(Pen.THIN, origin, origin.plus(0, 2 * drawn - 4));
    String axis = units.along().heading("r");
    page.label(
        Label.Rank.DETAIL, axis, Label.beside(origin.plus(outermost * perRadius + 8, 0), 1, axis));
    SortedSet<Double> radii = new TreeSet<>(List.of(0.0));
    for (Ring ring : rings) {
      radii.addAll(List.of(ring.inner, ring.outer));
      double innerStress = ring.stress * ring.inner / ring.outer;
      Spot innerFoot = origin.plus(ring.inner * perRadius, 0);
      Spot outerFoot = origin.plus(ring.outer * perRadius, 0);
      Spot inner = innerFoot.plus(0, innerStress * perStress);
      Spot outer = outerFoot.plus(0, ring.stress * perStress);
      strokes.paintUnder(
          rings.indexOf(ring) % 2 == 0 ? Pen.PALE : Pen.DARK, List.of(inner, outer), origin.y());
      page.line(Pen.RESULT, innerFoot, inner, outer, outerFoot);
      String peak = units.shown().digits(ring.stress / unit.factor());
      page.label(
          ring.stress == greatest ? Label.Rank.NAME : Label.Rank.VALUE,
          peak,
          Label.beside(outer.plus(0, 1.9), -1, peak),
          Label.beside(outer, 1, peak));
      if (ring.inner > 0) {
        String least = units.shown().digits(innerStress / unit.factor());
        page.label(
            Label.Rank.VALUE,
            least,
            Label.beside(inner, -1, least),
            Label.beside(inner.plus(0, -2), 1, least));
      }
      if (!ring.name.isEmpty()) {
        page.label(Label.Rank.DETAIL, ring.name, innerFoot.towards(outerFoot, 0.6).plus(0, 2.3));
      }
    }
    for (double radius : radii) {
      if (radius > 0) {
        strokes.circle(Pen.OUTLINE, centre, radius / outermost * drawn);
      }
      page.label(
          Label.Rank.DETAIL,
          units.shown().digits(units.position(radius)),
          origin.plus(radius * perRadius, -2.3));
    }
    for (Ring ring : rings) {
      // Arrows on the section itself, as long as the stress.
      for (double radius : new double[] {(ring.inner + 2 * ring.outer) / 3, ring.outer}) {
        Spot foot = centre.plus(radius / outermost * drawn, 0);
        double length = ring.stress * radius / ring.outer * perStress / 2.5;
        if (length > 1) {
          strokes.arrow(Pen.RESULT, foot, foot.plus(0, length), 1);
        }
      }
    }
  }
}
