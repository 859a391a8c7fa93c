package org.torsioncalc.report.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.torsioncalc.report.picture.Label;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Picture;
import org.torsioncalc.report.picture.Spot;
import org.torsioncalc.report.picture.Strokes;
import org.torsioncalc.section.walls.MidLine;
import org.torsioncalc.section.walls.PlanePoint;
import org.torsioncalc.section.walls.ThinWalls;
import org.torsioncalc.section.walls.Wall;
import org.torsioncalc.units.Display;
import org.torsioncalc.units.Measure;

/** A thin-walled section by its mid-lines, seen from +x: y to the right and z up. */
public final class WallsDrawing {
  /** For labels at the sides, and at the top and bottom, in millimetres. */
  private static final double BESIDE = 36;

  private static final double OVER = 9;

  private final ThinWalls section;
  private final Display units;
  private final double torque;
  private final Picture page;
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();
  private final double scale;

  private WallsDrawing(ThinWalls section, Display units, double torque, Picture page) {
    this.section = section;
    this.units = units;
    this.torque = torque;
    this.page = page;
    for (Wall wall : section.walls()) {
      for (PlanePoint point : points(wall)) {
        across.accept(point.y());
        up.accept(point.z());
      }
    }
    scale =
        Math.min(
            (page.width() - 2 * BESIDE) / (across.getMax() - across.getMin()),
            (page.height() - 2 * OVER) / (up.getMax() - up.getMin()));
  }

  /** With a torque, each wall of a cell has an arrow in the sense of its shear flow. */
  public static Picture of(ThinWalls section, Display units, double torque, Picture page) {
    if (!section.isDrawn()) {
      return page.onlySaying("No picture: the walls are given without their end points.");
    }
    WallsDrawing drawing = new WallsDrawing(section, units, torque, page);
    section.walls().forEach(drawing::wall);
    drawing.legend();
    return page;
  }

  private static List<PlanePoint> points(Wall wall) {
    MidLine line = Objects.requireNonNull(wall.line());
    int steps = Math.max(1, (int) Math.ceil(Math.abs(line.turn()) / Math.toRadians(10)));
    return IntStream.rangeClosed(0, steps).mapToObj(i -> line.at((double) i / steps)).toList();
  }

  private Spot onPage(PlanePoint point) {
    return new Spot(
        page.width() / 2 + scale * (point.y() - (across.getMin() + across.getMax()) / 2),
        page.height() / 2 + scale * (point.z() - (up.getMin() + up.getMax()) / 2));
  }

  private void wall(Wall wall) {
    List<Spot> path = points(wall).stream().map(this::onPage).toList();
    page.line(Pen.DARK, path);
    page.line(Pen.OUTLINE, path);
    for (int i = 1; i < path.size(); i++) {
      // In short pieces, so that a slanted wall does not bar a whole rectangle.
      int pieces = (int) Math.min(12, Math.ceil(path.get(i - 1).distanceTo(path.get(i)) / 4));
      for (int piece = 0; piece < pieces; piece++) {
        page.keepClear(
            path.get(i - 1).towards(path.get(i), (double) piece / pieces),
            path.get(i - 1).towards(path.get(i), (piece + 1.0) / pieces));
      }
    }
    MidLine line = Objects.requireNonNull(wall.line());
    Spot middle = onPage(line.at(0.5));
    Spot before = onPage(line.at(0.49));
    Spot after = onPage(line.at(0.51));
    double alongX = (after.x() - before.x()) / before.distanceTo(after);
    double alongY = (after.y() - before.y()) / before.distanceTo(after);
    double flow = torque * section.flow(wall);
    // Labels go outside, and arrows inside.
    int outside = wall.cell() == Wall.OUTSIDE ? 1 : -1;
    String text =
        wall.name() + ": t = " + units.digits(units.number(wall.thickness(), Measure.LENGTH));
    if (flow != 0) {
      double half = Math.copySign(Math.min(4.5, 0.3 * scale * wall.length()), flow);
      Spot centre = middle.plus(outside * 2.2 * alongY, -outside * 2.2 * alongX);
      new Strokes(page)
          .arrow(
              Pen.RESULT,
              centre.plus(-half * alongX, -half * alongY),
              centre.plus(half * alongX, half * alongY),
              1);
      text += ", q = " + units.digits(units.number(Math.abs(flow), Measure.FORCE_PER_LENGTH));
    }
    List<Spot> places = new ArrayList<>();
    for (double clear : new double[] {2.2 * outside, -3.4 * outside}) {
      for (double shift : new double[] {0, 0.25, -0.25}) {
        double reach =
            clear
                + Math.copySign(
                        Math.abs(alongY) * Label.width(text) + Math.abs(alongX) * Label.HEIGHT,
                        clear)
                    / 2;
        places.add(onPage(line.at(0.5 + shift)).plus(-reach * alongY, reach * alongX));
      }
    }
    page.label(Label.Rank.VALUE, text, places.toArray(new Spot[0]));
  }

  private void legend() {
    Spot origin = new Spot(3, 5);
    new Strokes(page).arrow(Pen.OUTLINE, origin, origin.plus(7, 0), 1);
    new Strokes(page).arrow(Pen.OUTLINE, origin, origin.plus(0, 7), 1);
    page.label(Label.Rank.NAME, "y", origin.plus(9.2, 0));
    page.label(Label.Rank.NAME, "z", origin.plus(0, 9.4));
    if (units.hasUnits()) {
      page.label(
          Label.Rank.NAME,
          "Thickness t in "
              + units.unit(Measure.LENGTH).symbol()
              + (torque == 0
                  ? ""
                  : ", shear flow q in " + units.unit(Measure.FORCE_PER_LENGTH).symbol()),
          new Spot(page.width(), 0),
          new Spot(page.width(), page.height()));
    }
  }
}
