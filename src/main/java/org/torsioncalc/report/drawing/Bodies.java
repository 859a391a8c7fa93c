package org.torsioncalc.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Mesh;
import org.torsioncalc.model.Model;
import org.torsioncalc.model.Node;
import org.torsioncalc.model.Segment;
import org.torsioncalc.report.picture.Label;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Picture;
import org.torsioncalc.report.picture.Spot;
import org.torsioncalc.section.Round;
import org.torsioncalc.section.Section;
import org.torsioncalc.units.Measure;

/** The segments, cut open along their axis, and the wheels on them. */
final class Bodies {
  /** How wide a gap is drawn, whatever its size, in millimetres. */
  static final double GAP = 1.8;

  private final Scene scene;
  private final Picture picture;

  private Bodies(Scene scene) {
    this.scene = scene;
    picture = scene.picture();
  }

  /** In a free body the gears are drawn apart. */
  static void draw(Scene scene, boolean meshing) {
    Bodies bodies = new Bodies(scene);
    scene.strips().forEach(bodies::strip);
    bodies.centreLines();
    if (meshing) {
      bodies.gears();
    } else {
      scene.model().meshes().stream()
          .flatMap(mesh -> Stream.of(mesh.gear(), mesh.mate()))
          .distinct()
          .map(scene.model()::nodeAt)
          .forEach(node -> scene.disc(node, scene.half(node) + 1.5, scene.half(node) + 1.5));
    }
    for (int node = 0; node < scene.model().nodes().size(); node++) {
      bodies.crossPiece(node);
      bodies.rotor(node);
    }
  }

  private void strip(Strip strip) {
    Segment segment = strip.segment();
    double axis = scene.axis(strip);
    Spot left = new Spot(scene.scale().x(segment, 0), axis);
    Spot end = new Spot(scene.scale().x(segment, 1), axis);
    List<Layer> layers = strip.layers();
    for (Member member : strip.members()) {
      // A member that is shorter than its neighbours stands on a rigid block.
      Spot right = left.towards(end, strip.reach());
      if (strip.reach() < 1) {
        double half = scene.half(strip, 1) + 0.6;
        scene.strokes().block(Pen.DARK, right.plus(0, -half), end.plus(0, half));
      }
      if (!member.play().isNone()) {
        right = right.plus(-Math.min(GAP, left.distanceTo(right) / 3), 0);
      }
      if (member.isCoupling()) {
        coupling(left, right);
      }
      for (Layer layer : member.layers()) {
        layer(layer, layers.indexOf(layer) % 2 == 0 ? Pen.PALE : Pen.DARK, left, right);
      }
    }
    double half = Math.max(scene.half(strip, 0), scene.half(strip, 1));
    if (!holdsText(scene, strip)) {
      picture.keepClear(left.plus(0, -half), end.plus(0, half));
    }
  }

  /** A member beside others has its size written within it, if it is tall enough and solid. */
  static boolean holdsText(Scene scene, Strip strip) {
    return !strip.isAlone()
        && strip.layers().size() == 1
        && boreRatio(strip.layers().get(0).profile().start()) == 0
        && Math.min(scene.half(strip, 0), scene.half(strip, 1)) > 1.8;
  }

  private void coupling(Spot left, Spot right) {
    scene.strokes().spring(left, right);
    for (Spot flange : List.of(left, right)) {
      picture.line(Pen.OUTLINE, flange.plus(0, -2.2), flange.plus(0, 2.2));
    }
  }

  private void layer(Layer layer, Pen paint, Spot left, Spot right) {
    Section near = layer.profile().at(0);
    Section far = layer.profile().at(1);
    double[] outer = {scene.across(Strip.radius(near)), scene.across(Strip.radius(far))};
    double[] inner = {outer[0] * boreRatio(near), outer[1] * boreRatio(far)};
    picture.line(
        Pen.OUTLINE,
        left.plus(0, -outer[0]),
        right.plus(0, -outer[1]),
        right.plus(0, outer[1]),
        left.plus(0, outer[0]),
        left.plus(0, -outer[0]));
    if (inner[0] == 0 && inner[1] == 0) {
      paint(paint, left, right, new double[] {-outer[0], -outer[1]}, outer);
      return;
    }
    paint(paint, left, right, inner, outer);
    paint(
        paint,
        left,
        right,
        new double[] {-outer[0], -outer[1]},
        new double[] {-inner[0], -inner[1]});
    picture.line(
        Pen.OUTLINE,
        left.plus(0, -inner[0]),
        right.plus(0, -inner[1]),
        right.plus(0, inner[1]),
        left.plus(0, inner[0]));
  }

  private void paint(Pen pen, Spot left, Spot right, double[] lower, double[] upper) {
    scene
        .strokes()
        .paint(
            pen,
            left.plus(0, lower[0]),
            right.plus(0, lower[1]),
            right.plus(0, upper[1]),
            left.plus(0, upper[0]));
  }

  private static double boreRatio(Section section) {
    return section instanceof Round round ? round.bore() / round.diameter() : 0;
  }

  /** One for each unbroken run of sections about a shaft's own axis. */
  private void centreLines() {
    List<Spot[]> runs = new ArrayList<>();
    for (Strip strip : scene.strips()) {
      if (strip.isAlone() && !strip.layers().isEmpty()) {
        Spot left = new Spot(scene.scale().x(strip.segment(), 0), scene.axis(strip));
        Spot right = new Spot(scene.scale().x(strip.segment(), 1), left.y());
        if (!runs.isEmpty() && runs.get(runs.size() - 1)[1].equals(left)) {
          runs.get(runs.size() - 1)[1] = right;
        } else {
          runs.add(new Spot[] {left, right});
        }
      }
    }
    runs.forEach(run -> scene.strokes().dashes(run[0], run[1], runs.size() > 3 ? 24 : 12));
  }

  /** The rigid plate that joins members which lie side by side. */
  private void crossPiece(int node) {
    long meeting =
        scene.strips().stream()
            .filter(strip -> strip.segment().from() == node || strip.segment().to() == node)
            .map(Strip::offset)
            .distinct()
            .count();
    if (meeting > 1) {
      Spot centre = scene.centre(node).plus(0.6 * scene.outwards(node), 0);
      double half = scene.half(node) + 1;
      scene.strokes().block(Pen.DARK, centre.plus(-0.6, -half), centre.plus(0.6, half));
    }
  }

  private void gears() {
    // By node, how far its wheel reaches down and up; the two differ only between two mates.
    Map<Integer, double[]> wheels = new TreeMap<>();
    Model model = scene.model();
    for (Mesh mesh : model.meshes()) {
      int gear = model.nodeAt(mesh.gear());
      int mate = model.nodeAt(mesh.mate());
      int upper = scene.centre(gear).y() > scene.centre(mate).y() ? gear : mate;
      int lower = gear + mate - upper;
      wheels.computeIfAbsent(upper, unused -> new double[2])[0] = scene.rows().radius(mesh, upper);
      wheels.computeIfAbsent(lower, unused -> new double[2])[1] = scene.rows().radius(mesh, lower);
      Spot from = scene.centre(upper).plus(0, -scene.rows().radius(mesh, upper));
      Spot to = scene.centre(lower).plus(0, scene.rows().radius(mesh, lower));
      if (from.distanceTo(to) > 1) {
        scene.strokes().dashes(from.plus(-0.8, 0), to.plus(-0.8, 0), 3);
        scene.strokes().dashes(from.plus(0.8, 0), to.plus(0.8, 0), 3);
      }
      String text =
          (mesh.radius() > 0
                  ? "r "
                      + scene.units().distance(mesh.radius())
                      + " : "
                      + scene.units().distance(mesh.radius() * Math.abs(mesh.ratio()))
                  : scene.digits(mesh.size()) + " : " + scene.digits(mesh.mateSize()))
              + (mesh.reverses() ? "" : ", same sense")
              + (mesh.backlash() > 0
                  ? ", play ±" + scene.text(mesh.backlash(), Measure.ANGLE)
                  : "");
      Spot middle = from.towards(to, 0.5);
      picture.label(
          Label.Rank.DETAIL,
          text,
          Stream.of(0.0, 3.3, -3.3, 6.6)
              .flatMap(
                  up ->
                      Stream.of(1, -1)
                          .map(side -> Label.beside(middle.plus(2 * side, up), side, text)))
              .toArray(Spot[]::new));
    }
    wheels.forEach(
        (node, reach) ->
            scene.disc(
                node, reach[0] > 0 ? reach[0] : reach[1], reach[1] > 0 ? reach[1] : reach[0]));
  }

  private void rotor(int node) {
    Node at = scene.model().nodes().get(node);
    if (at.fitting().inertia() == 0) {
      return;
    }
    if (scene.model().meshes().stream()
        .noneMatch(mesh -> mesh.gear().equals(at.point()) || mesh.mate().equals(at.point()))) {
      scene.disc(node, scene.half(node) + 3.5, scene.half(node) + 3.5);
    }
    scene.caption(
        scene.text(at.fitting().inertia(), Measure.INERTIA),
        scene.stack(node, 4).plus(0, 2.6),
        1.3);
  }
}
