package org.torsioncalc.report.drawing;

import org.torsioncalc.model.Fitting;
import org.torsioncalc.report.picture.Label;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Spot;
import org.torsioncalc.report.picture.Strokes;
import org.torsioncalc.units.Measure;

/**
 * Torques and forces at nodes, in one pen. An arrow points in the true sense, so its value has no
 * sign. x runs to the right, y up, and z towards the reader.
 */
record Arrows(Scene scene, Pen pen) {
  private static final double LENGTH = 9;

  /** A torque on a shaft, or an axial force on a bar. The note follows its value. */
  void load(int node, double value, String note) {
    if (value == 0) {
      return;
    }
    Measure measure = scene.terms().forceMeasure();
    String text =
        scene.isCrowded()
            ? scene.digits(scene.units().shown().number(Math.abs(value), measure))
            : scene.text(Math.abs(value), measure) + note;
    if (scene.isShaft()) {
      torque(node, value > 0 ? 1 : -1, text);
    } else {
      axial(node, value > 0 ? 1 : -1, text);
    }
  }

  /** Twice over: as an arrow around the shaft, and as a vector with two heads above it. */
  private void torque(int node, int sense, String text) {
    double room = scene.elbowRoom(node);
    double radius = scene.half(node) + 2;
    double bulge = Math.min(2.6, 0.3 * room);
    if (room > 7) {
      // It comes from behind the shaft and passes its front; by the right hand, downwards for +x.
      double hidden = Math.toDegrees(Math.asin(scene.half(node) / radius));
      Spot centre = scene.centre(node).plus(pen == Pen.LOAD ? 0 : -1.2, 0);
      scene
          .strokes()
          .curvedArrow(
              pen, Strokes.arc(centre, bulge, radius, sense * (180 - hidden), -sense * 68));
    }
    double half = Math.max(3.6, Math.min(LENGTH, 0.8 * room)) / 2;
    double aside = scene.hasTallWheel(node) ? (scene.outwards(node) < 0 ? -1 : 1) * (half + 2) : 0;
    Spot middle = scene.stack(node, 7).plus(aside, 4);
    scene.strokes().arrow(pen, middle.plus(-sense * half, 0), middle.plus(sense * half, 0), 2);
    scene.caption(text, middle, half);
  }

  /** Along the axis: outside at a free end, and otherwise from the node. */
  private void axial(int node, int sense, String text) {
    Fitting fitting = scene.model().nodes().get(node).fitting();
    boolean outside =
        scene.outwards(node) != 0 && (pen != Pen.LOAD || fitting.restraints().isEmpty());
    boolean inwards = sense == -scene.outwards(node);
    double length = outside ? LENGTH + 2 : Math.min(LENGTH + 2, 0.8 * scene.elbowRoom(node));
    // A load beside a wall stays on the bar, where the wall does not hide it.
    boolean arrives = scene.outwards(node) != 0 && outside == inwards;
    Spot at = scene.centre(node).plus(0, pen != Pen.LOAD && !outside ? -2 : 0);
    Spot tail = arrives ? at.plus(-sense * length, 0) : at;
    Spot tip = tail.plus(sense * length, 0);
    scene.strokes().arrow(pen, tail, tip, 1);
    Spot middle = tail.towards(tip, 0.5);
    boolean fitsOutside = outside && Label.width(text) < LengthScale.MARGIN - 1;
    scene.caption(
        text,
        fitsOutside
            ? middle.plus(1.5 * scene.outwards(node), 0)
            : new Spot(middle.x(), scene.stack(node, 3.5).y() - 0.6),
        length / 2);
  }

  /** Forces on a shaft, each stacked over the last. */
  void forces(int node, Fitting.Forces forces) {
    if (forces.x() != 0) {
      axial(node, forces.x() > 0 ? 1 : -1, force(forces.x()));
    }
    if (forces.y() != 0) {
      Spot foot = scene.stack(node, 6.5);
      Spot head = foot.plus(0, 6.5);
      scene.strokes().arrow(pen, forces.y() > 0 ? foot : head, forces.y() > 0 ? head : foot, 1);
      beside(force(forces.y()), foot.plus(0, 4.2), 0.8);
    }
    if (forces.z() != 0) {
      Spot centre = scene.stack(node, 2.5).plus(0, 2.2);
      scene.strokes().circle(pen, centre, 1.4);
      if (forces.z() > 0) {
        scene.strokes().rectangle(pen, centre.plus(-0.15, -0.15), centre.plus(0.15, 0.15));
      } else {
        scene
            .picture()
            .line(
                pen,
                centre.plus(-1, -1),
                centre.plus(1, 1),
                centre,
                centre.plus(-1, 1),
                centre.plus(1, -1));
      }
      scene.picture().keepClear(centre.plus(-1.5, -1.5), centre.plus(1.5, 1.5));
      beside(force(forces.z()), centre, 1.7);
    }
  }

  private String force(double value) {
    return scene.text(Math.abs(value), Measure.FORCE);
  }

  void beside(String text, Spot symbol, double halfWidth) {
    scene
        .picture()
        .label(
            Label.Rank.VALUE,
            text,
            Label.beside(symbol.plus(halfWidth, 0), 1, text),
            Label.beside(symbol.plus(-halfWidth, 0), -1, text),
            symbol.plus(0, 4.5));
  }
}
