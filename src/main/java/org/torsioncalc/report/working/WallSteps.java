package org.torsioncalc.report.working;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsioncalc.problem.DisplayUnits;
import org.torsioncalc.report.typeset.Equation;
import org.torsioncalc.report.typeset.StepWriter;
import org.torsioncalc.section.walls.ThinWalls;
import org.torsioncalc.section.walls.Wall;
import org.torsioncalc.units.Measure;

/** The working for a thin-walled section. A cell's k is its shear flow for a unit G·θ. */
public final class WallSteps {
  private static final int MOST_WALLS = 40;
  private static final int MOST_CELLS = 6;

  private final ThinWalls section;
  private final double torque;
  private final StepWriter book;

  /** A wall that others cut has a number for each stretch. */
  private final IdentityHashMap<Wall, String> names = new IdentityHashMap<>();

  private WallSteps(ThinWalls section, double torque, DisplayUnits units) {
    this.section = section;
    this.torque = torque;
    book = new StepWriter(units);
    section.walls().stream()
        .collect(Collectors.groupingBy(Wall::name))
        .forEach(
            (name, stretches) -> {
              for (int i = 0; i < stretches.size(); i++) {
                names.put(stretches.get(i), stretches.size() == 1 ? name : name + "," + (i + 1));
              }
            });
  }

  /** A torque or a shear modulus of zero is one that is not given. */
  public static StepWriter.Written of(
      ThinWalls section, double torque, double modulus, DisplayUnits units) {
    WallSteps steps = new WallSteps(section, torque, units);
    if (section.walls().size() > MOST_WALLS || section.cells().size() > MOST_CELLS) {
      steps.summary();
    } else {
      steps.cells();
      steps.torsionConstant();
      steps.stresses();
    }
    steps.twist(modulus);
    return steps.book.finish(
        Stream.concat(
                section.walls().stream().map(Wall::name),
                section.cells().stream().map(ThinWalls.Cell::name))
            .collect(Collectors.toSet()));
  }

  private void summary() {
    book.heading("Summary");
    book.say("The section is too large to write out in full. The tables give each wall and cell.");
    book.say(book.value("J", section.torsionConstant(), Measure.SECOND_MOMENT));
  }

  private IntStream eachCell() {
    return IntStream.range(0, section.cells().size());
  }

  private String ofCell(int cell) {
    return "_" + section.cells().get(cell).name();
  }

  private String ofWall(Wall wall) {
    return "_" + names.get(wall);
  }

  private List<Wall> between(int cell, int other) {
    return section.around(cell).stream()
        .filter(wall -> wall.cell() == other || wall.otherCell() == other)
        .toList();
  }

  /** With the cell itself as the other, the sum runs round the whole of it. */
  private String pathSymbol(int cell, int other) {
    return "δ"
        + ofCell(Math.min(cell, other))
        + (cell == other ? "" : "," + section.cells().get(Math.max(cell, other)).name());
  }

  private double path(int cell, int other) {
    return between(cell, other).stream()
        .mapToDouble(wall -> wall.length() / wall.thickness())
        .sum();
  }

  private double factor(int cell) {
    return section.cellFlow(cell) * section.torsionConstant();
  }

  private String factor(Equation e, int cell) {
    return e.of("k" + ofCell(cell), factor(cell), Measure.AREA);
  }

  private String area(Equation e, int cell) {
    return e.of("A" + ofCell(cell), section.cells().get(cell).area(), Measure.AREA);
  }

  private String length(Equation e, Wall wall) {
    return e.of("l" + ofWall(wall), wall.length(), Measure.LENGTH);
  }

  private String thickness(Equation e, Wall wall) {
    return e.of("t" + ofWall(wall), wall.thickness(), Measure.LENGTH);
  }

  private String constant(Equation e) {
    return e.of("J", section.torsionConstant(), Measure.SECOND_MOMENT);
  }

  private String torque(Equation e) {
    return e.of("T", Math.abs(torque), Measure.TORQUE);
  }

  private void cells() {
    if (section.cells().isEmpty()) {
      return;
    }
    book.heading("Cells");
    book.say(
        "A is the area within a cell's mid-lines. δ is the sum of l/t round a cell, or along the"
            + " walls that two cells share.");
    eachCell()
        .forEach(
            cell ->
                book.say(
                    book.value(
                        "A" + ofCell(cell), section.cells().get(cell).area(), Measure.AREA)));
    eachCell()
        .forEach(
            cell ->
                eachCell()
                    .filter(other -> other >= cell && path(cell, other) > 0)
                    .forEach(
                        other ->
                            book.work(
                                pathSymbol(cell, other),
                                path(cell, other),
                                Measure.RATIO,
                                e ->
                                    between(cell, other).stream()
                                        .map(wall -> length(e, wall) + "/" + thickness(e, wall))
                                        .collect(Collectors.joining(" + ")))));
    book.heading("Equal twist");
    book.say(
        "All cells twist at one rate θ. A cell's shear flow is k·G·θ, and round each cell Σ(k − k"
            + " beyond the wall)·l/t is 2·A.");
    if (section.cells().size() == 1) {
      book.work(
          "k" + ofCell(0),
          factor(0),
          Measure.AREA,
          e -> "2·" + area(e, 0) + "/" + e.of(pathSymbol(0, 0), path(0, 0), Measure.RATIO));
      return;
    }
    book.say("These equations are solved together, and then checked.");
    eachCell()
        .forEach(cell -> book.say(book.value("k" + ofCell(cell), factor(cell), Measure.AREA)));
    eachCell()
        .forEach(
            cell ->
                book.work(
                    "Check",
                    "A" + ofCell(cell),
                    section.cells().get(cell).area(),
                    Measure.AREA,
                    e -> circuit(e, cell)));
  }

  private String circuit(Equation e, int cell) {
    return IntStream.concat(
            IntStream.of(cell), eachCell().filter(other -> other != cell && path(cell, other) > 0))
        .mapToObj(
            other ->
                e.of(pathSymbol(cell, other), path(cell, other), Measure.RATIO)
                    + "·"
                    + factor(e, other))
        .collect(Collectors.joining(" − ", "(", ")/2"));
  }

  private void torsionConstant() {
    book.heading("Torsion constant");
    if (section.openConstant() > 0) {
      book.say("A wall that parts no cells is open, and adds l·t³/3.");
    }
    book.work(
        "J",
        section.torsionConstant(),
        Measure.SECOND_MOMENT,
        e ->
            Stream.concat(
                    eachCell().mapToObj(cell -> "2·" + area(e, cell) + "·" + factor(e, cell)),
                    section.walls().stream()
                        .filter(Wall::isOpen)
                        .map(wall -> length(e, wall) + "·" + thickness(e, wall) + "^3/3"))
                .collect(Collectors.joining(" + ")));
  }

  private void stresses() {
    if (torque == 0) {
      return;
    }
    book.heading("Shear flows");
    eachCell()
        .forEach(
            cell ->
                book.work(
                    "q" + ofCell(cell),
                    cellFlow(cell),
                    Measure.FORCE_PER_LENGTH,
                    e -> torque(e) + "·" + factor(e, cell) + "/" + constant(e)));
    section.walls().stream()
        .filter(WallSteps::isShared)
        .forEach(
            wall ->
                book.work(
                    "q" + ofWall(wall),
                    flow(wall),
                    Measure.FORCE_PER_LENGTH,
                    e ->
                        "|"
                            + cellFlow(e, wall.cell())
                            + " − "
                            + cellFlow(e, wall.otherCell())
                            + "|"));
    book.heading("Stresses");
    for (Wall wall : section.walls()) {
      book.work(
          "τ" + ofWall(wall),
          Math.abs(torque) * section.stress(wall),
          Measure.STRESS,
          e ->
              wall.isOpen()
                  ? torque(e) + "·" + thickness(e, wall) + "/" + constant(e)
                  : flow(e, wall) + "/" + thickness(e, wall));
    }
  }

  private static boolean isShared(Wall wall) {
    return !wall.isOpen() && wall.cell() != Wall.OUTSIDE && wall.otherCell() != Wall.OUTSIDE;
  }

  private double cellFlow(int cell) {
    return Math.abs(torque) * section.cellFlow(cell);
  }

  private String cellFlow(Equation e, int cell) {
    return e.of("q" + ofCell(cell), cellFlow(cell), Measure.FORCE_PER_LENGTH);
  }

  private double flow(Wall wall) {
    return Math.abs(torque * section.flow(wall));
  }

  private String flow(Equation e, Wall wall) {
    return isShared(wall)
        ? e.of("q" + ofWall(wall), flow(wall), Measure.FORCE_PER_LENGTH)
        : cellFlow(e, wall.cell() == Wall.OUTSIDE ? wall.otherCell() : wall.cell());
  }

  private void twist(double modulus) {
    if (torque != 0 && modulus > 0) {
      book.heading("Twist per length");
      book.work(
          "θ",
          torque / (modulus * section.torsionConstant()),
          Measure.TWIST_RATE,
          e ->
              e.of("T", torque, Measure.TORQUE)
                  + "/("
                  + e.of("G", modulus, Measure.STRESS)
                  + "·"
                  + constant(e)
                  + ")");
    }
  }
}
