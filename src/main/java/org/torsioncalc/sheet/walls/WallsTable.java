package org.torsioncalc.sheet.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsioncalc.section.walls.ThinWalls;
import org.torsioncalc.section.walls.Wall;
import org.torsioncalc.sheet.call.Arguments;
import org.torsioncalc.units.Display;
import org.torsioncalc.units.Measure;

/**
 * The walls of a section with their shear flows and stresses, and under them its cells.
 *
 * @param torque zero for the geometry alone
 */
record WallsTable(ThinWalls section, Display units, double torque) {
  /** Both tables in one, with the cells' flows under the walls'. */
  Object[][] rows(List<Wall> walls) {
    List<Object[]> rows = new ArrayList<>(List.of(ofWalls(walls)));
    if (!section.cells().isEmpty()) {
      int width = rows.get(0).length;
      rows.add(Collections.nCopies(width, "").toArray());
      for (Object[] cell : ofCells()) {
        rows.add(
            Arrays.copyOf(
                new Object[] {cell[0], cell[1], "", "", "", cell[cell.length - 1], ""}, width));
      }
    }
    return rows.toArray(Object[][]::new);
  }

  Object[][] ofWalls(List<Wall> walls) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Wall",
            heading("Length", Measure.LENGTH),
            heading("Thickness", Measure.LENGTH),
            "Cell",
            "Other cell",
            heading("Shear flow", Measure.FORCE_PER_LENGTH),
            heading("Stress", Measure.STRESS)));
    for (Wall wall : walls) {
      List<String> sides = sides(wall);
      rows.add(
          List.of(
              wall.name(),
              units.number(wall.length(), Measure.LENGTH),
              units.number(wall.thickness(), Measure.LENGTH),
              sides.get(0),
              sides.get(1),
              loaded(section.flow(wall), Measure.FORCE_PER_LENGTH),
              loaded(section.stress(wall), Measure.STRESS)));
    }
    return withoutUnloaded(rows, 2);
  }

  Object[][] ofCells() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of("Cell", heading("Area", Measure.AREA), heading("q", Measure.FORCE_PER_LENGTH)));
    for (int i = 0; i < section.cells().size(); i++) {
      ThinWalls.Cell cell = section.cells().get(i);
      rows.add(
          List.of(
              cell.name(),
              units.number(cell.area(), Measure.AREA),
              loaded(section.cellFlow(i), Measure.FORCE_PER_LENGTH)));
    }
    return withoutUnloaded(rows, 1);
  }

  /** So many last columns need a torque. */
  private Object[][] withoutUnloaded(List<List<Object>> rows, int columns) {
    int width = rows.get(0).size() - (torque == 0 ? columns : 0);
    return rows.stream().map(row -> row.subList(0, width).toArray()).toArray(Object[][]::new);
  }

  /** The cells that it parts, then empty text for each side that has none. */
  private List<String> sides(Wall wall) {
    Stream<String> cells =
        IntStream.of(wall.cell(), wall.otherCell())
            .filter(cell -> !wall.isOpen() && cell != Wall.OUTSIDE)
            .sorted()
            .mapToObj(cell -> section.cells().get(cell).name());
    return Stream.concat(cells, Stream.of("", "")).toList();
  }

  private String heading(String name, Measure measure) {
    return units.unit(measure).heading(name);
  }

  private double loaded(double perTorque, Measure measure) {
    return Arguments.finite(units.number(Math.abs(torque * perTorque), measure));
  }
}
