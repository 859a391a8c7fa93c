package org.torsioncalc.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.machine.Cut;
import org.torsioncalc.machine.LineLoad;
import org.torsioncalc.machine.PointLoad;
import org.torsioncalc.machine.Seat;
import org.torsioncalc.machine.Wheel;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Model;
import org.torsioncalc.model.Node;
import org.torsioncalc.report.picture.Label;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Spot;
import org.torsioncalc.report.picture.Strokes;
import org.torsioncalc.shaft.Bending;
import org.torsioncalc.units.Measure;

/**
 * What a machine adds to a shaft: its wheels, masses and notches, and the loads that only it has.
 */
final class MachineParts {
  private MachineParts() {}

  static void draw(Scene scene) {
    for (int node = 0; node < scene.model().nodes().size(); node++) {
      Fitting fitting = scene.model().nodes().get(node).fitting();
      Seat seat = fitting.seat();
      List<String> words = new ArrayList<>();
      if (!seat.wheels().isEmpty()
          || (seat.mass() > 0 && fitting.inertia() == 0 && !isMeshed(scene.model(), node))) {
        scene.disc(node, scene.half(node) + 3.5, scene.half(node) + 3.5);
      }
      seat.wheels().forEach(carried -> words.add(wheel(scene, carried.wheel())));
      if (seat.mass() > 0) {
        words.add(scene.text(seat.mass(), Measure.MASS));
      }
      Cut cut = seat.notching().cut();
      if (cut != null) {
        cut(scene, node, cut);
        words.add(cut.words());
      }
      if (fitting.raiser().fillet() > 0) {
        words.add(
            "R"
                + scene.digits(
                    scene.units().shown().number(fitting.raiser().fillet(), Measure.LENGTH)));
      }
      if (seat.bearing().locating()) {
        words.add("locating");
      }
      if (seat.bearing().flexibility() > 0) {
        words.add("k = " + scene.text(1 / seat.bearing().flexibility(), Measure.FORCE_PER_LENGTH));
      }
      if (!words.isEmpty()) {
        underName(scene, node, String.join(", ", words));
      }
    }
  }

  /** Whether a model has anything that is written under its stations' names. */
  static boolean hasWords(Model model) {
    return model.nodes().stream()
        .map(Node::fitting)
        .anyMatch(fitting -> !fitting.seat().equals(Seat.NONE) || fitting.raiser().fillet() > 0);
  }

  private static boolean isMeshed(Model model, int node) {
    return model.meshes().stream()
        .anyMatch(mesh -> model.nodeAt(mesh.gear()) == node || model.nodeAt(mesh.mate()) == node);
  }

  private static String wheel(Scene scene, Wheel wheel) {
    return wheel.words()
        + " Ø"
        + scene.digits(scene.units().shown().number(2 * wheel.radius(), Measure.LENGTH))
        + " at "
        + Label.number(scene.digits(Math.toDegrees(wheel.direction())))
        + "°";
  }

  private static void underName(Scene scene, int node, String text) {
    Spot under = Dimensions.onLine(scene, node).plus(0, -2.9 - Label.HEIGHT);
    scene
        .picture()
        .label(
            Label.Rank.DETAIL,
            text,
            Stream.of(under, under.plus(0, -Label.HEIGHT))
                .flatMap(
                    row ->
                        Stream.of(
                            row,
                            Label.beside(row.plus(-2, 0), 1, text),
                            Label.beside(row.plus(2, 0), -1, text)))
                .toArray(Spot[]::new));
  }

  /** A keyseat lies in the top of the shaft, and a groove runs round it. */
  private static void cut(Scene scene, int node, Cut cut) {
    double half = cut == Cut.KEYSEAT ? Math.min(3.2, 0.4 * scene.elbowRoom(node)) : 0.5;
    double depth = Math.min(1.5, scene.half(node) / 3);
    for (int side : cut == Cut.KEYSEAT ? List.of(1) : List.of(1, -1)) {
      Spot top = scene.centre(node).plus(0, side * scene.half(node));
      scene
          .picture()
          .line(
              Pen.OUTLINE,
              top.plus(-half, 0),
              top.plus(-half, -side * depth),
              top.plus(half, -side * depth),
              top.plus(half, 0));
    }
  }

  /**
   * What bends the shaft at a node. The wheels' forces are left off if they cannot be found, and
   * where a mate is drawn in their place.
   */
  static PointLoad load(Bending bending, Model model, int node, boolean meshing) {
    PointLoad typed = Bending.typedLoad(model.nodes().get(node).fitting());
    try {
      return meshing && isMeshed(model, node) ? typed : bending.load(node);
    } catch (Refusal unsolved) {
      return typed;
    }
  }

  /** A couple about z turns in the page, and one about y is a vector with two heads. */
  static void couples(Scene scene, int node, PointLoad load) {
    if (load.z() != 0 && (load.aboutY() != 0 || load.aboutZ() != 0)) {
      scene.stack(node, 1.6);
    }
    if (load.aboutZ() != 0) {
      Spot centre = scene.stack(node, 5.5).plus(0, 2.8);
      double sense = Math.signum(load.aboutZ());
      scene
          .strokes()
          .curvedArrow(Pen.LOAD, Strokes.arc(centre, 2.2, 2.2, 90 - 125 * sense, 90 + 135 * sense));
      scene.picture().keepClear(centre.plus(-2.4, -2.4), centre.plus(2.4, 2.4));
      new Arrows(scene, Pen.LOAD)
          .beside(scene.text(Math.abs(load.aboutZ()), Measure.TORQUE), centre, 2.6);
    }
    if (load.aboutY() != 0) {
      Spot foot = scene.stack(node, 7).plus(0, 0.5);
      Spot head = foot.plus(0, 6.5);
      scene
          .strokes()
          .arrow(Pen.LOAD, load.aboutY() > 0 ? foot : head, load.aboutY() > 0 ? head : foot, 2);
      new Arrows(scene, Pen.LOAD)
          .beside(scene.text(Math.abs(load.aboutY()), Measure.TORQUE), foot.plus(0, 3.5), 0.8);
    }
  }

  /** A row of arrows for its part along y. Returns both parts in words. */
  static String lineLoad(Scene scene, LineLoad load, Spot left, Spot right) {
    int count = (int) Math.max(2, Math.round(left.distanceTo(right) / 7));
    for (int i = 0; i < count && load.y() != 0; i++) {
      Spot foot = left.towards(right, (i + 0.5) / count);
      scene
          .strokes()
          .arrow(
              Pen.LOAD,
              foot.plus(0, load.y() > 0 ? 0 : 3.2),
              foot.plus(0, load.y() > 0 ? 3.2 : 0),
              1);
    }
    String alongY = load.y() == 0 ? "" : scene.text(Math.abs(load.y()), Measure.FORCE_PER_LENGTH);
    return load.z() == 0
        ? alongY
        : (alongY.isEmpty() ? "" : alongY + ", ")
            + scene.text(load.z(), Measure.FORCE_PER_LENGTH)
            + " along z";
  }
}
