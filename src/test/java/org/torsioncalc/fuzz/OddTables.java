package org.torsioncalc.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Damages and extends the tables of a model or a section. */
final class OddTables {
  private static final List<String> RELATIONS =
      List.of("at most", "at least", "equal to", "greatest", "least", "negative");

  private final FuzzedDataProvider data;
  private final List<List<Object>> rows = new ArrayList<>();

  OddTables(FuzzedDataProvider data, Object[][] sound) {
    this.data = data;
    Arrays.stream(sound).forEach(row -> rows.add(new ArrayList<>(Arrays.asList(row))));
  }

  /** With up to four changes, and an empty row and column beyond it that may get some. */
  Object[][] damaged(List<Object[][]> others) {
    rows.add(new ArrayList<>());
    for (int change = data.consumeInt(0, 4); change > 0; change--) {
      int row = data.consumeInt(0, rows.size() - 1);
      switch (data.consumeInt(0, 11)) {
        case 0 -> rows.set(row, new ArrayList<>(data.pickValue(rows)));
        case 1 -> addColumn(List.of(OddCells.title(data), OddCells.any(data), OddCells.any(data)));
        case 2, 3 -> addColumn(columnOf(data.pickValue(others)));
        case 4 -> addCondition();
        case 5 -> set(row, data.consumeInt(0, width()), OddCells.any(data));
        default -> {
          int column = data.consumeInt(0, Math.max(0, rows.get(row).size() - 1));
          set(row, column, OddCells.inPlaceOf(data, get(row, column)));
        }
      }
    }
    return cells();
  }

  Object[][] cells() {
    int width = width();
    return IntStream.range(0, rows.size())
        .mapToObj(row -> IntStream.range(0, width).mapToObj(column -> get(row, column)).toArray())
        .toArray(Object[][]::new);
  }

  /** One of its cells as a what-if names it, such as “AB.Length”. */
  String input() {
    int row = data.consumeInt(0, rows.size() - 1);
    int header = row;
    while (header > 0 && !rows.get(header - 1).isEmpty()) {
      header--;
    }
    Object title = get(header, data.consumeInt(1, width()));
    return get(row, 0)
        + "."
        + (title.equals("") ? OddCells.title(data) : title.toString().replaceFirst(" \\[.*", ""));
  }

  private List<Object> columnOf(Object[][] cells) {
    OddTables other = new OddTables(data, cells);
    int column = data.consumeInt(0, other.width() - 1);
    return IntStream.range(other.aHeader(), cells.length)
        .mapToObj(row -> other.get(row, column))
        .toList();
  }

  private int aHeader() {
    return data.pickValue(
        IntStream.range(0, rows.size())
            .filter(row -> row == 0 || rows.get(row - 1).isEmpty())
            .toArray());
  }

  /** To the right of one table. */
  private void addColumn(List<Object> cells) {
    int header = aHeader();
    int column = rows.get(header).size();
    for (int i = 0;
        i < cells.size() && header + i < rows.size() && !rows.get(header + i).isEmpty();
        i++) {
      set(header + i, column, cells.get(i));
    }
  }

  private void addCondition() {
    rows.add(new ArrayList<>());
    rows.add(new ArrayList<>(List.of("Require", "Is", "Value")));
    rows.add(
        new ArrayList<>(
            List.of(
                OddCells.phrase(data),
                data.pickValue(RELATIONS),
                OddCells.inPlaceOf(data, data.pickValue(List.of(2.0, "2 deg", "50 MPa", ""))))));
  }

  private int width() {
    return Math.max(1, rows.stream().mapToInt(List::size).max().orElse(0));
  }

  private Object get(int row, int column) {
    return column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  private void set(int row, int column, Object cell) {
    List<Object> cells = rows.get(row);
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    cells.set(column, cell);
  }
}
