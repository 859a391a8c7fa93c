package org.torsioncalc.tools.samples.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.torsioncalc.report.picture.Picture;

/**
 * The points of a sheet's diagrams, below its printed part. On a later sheet they would be lost:
 * Calc empties a chart in a flat file that refers to a sheet it has not read yet.
 */
final class ChartData {
  private static final int HEADER_ROW = 120;
  private static final int POINTS = 101;

  private final Sheet sheet;
  private final List<Cell> headers = new ArrayList<>();
  private final List<Cell> formulas = new ArrayList<>();
  private final List<String> pictures = new ArrayList<>();

  ChartData(Sheet sheet) {
    this.sheet = sheet;
  }

  Chart.Series add(String name, String formula) {
    int left = headers.size();
    headers.addAll(List.of(new Cell("x [mm]", "Header"), new Cell(name, "Header")));
    formulas.addAll(List.of(new Cell(formula, "cell3").filling(POINTS, 2), new Cell("", "cell3")));
    return new Chart.Series(
        sheet.address(left + 1, HEADER_ROW),
        sheet.address(left, HEADER_ROW + 1, left, HEADER_ROW + POINTS),
        sheet.address(left + 1, HEADER_ROW + 1, left + 1, HEADER_ROW + POINTS));
  }

  /** Returns the first row of its table. */
  int addPicture(String formula) {
    pictures.add(formula);
    return HEADER_ROW + POINTS + 2 + (pictures.size() - 1) * (Picture.ROWS + 1);
  }

  /** All the rows from the end of the printed part on. */
  List<List<Cell>> rows() {
    if (headers.isEmpty() && pictures.isEmpty()) {
      return List.of();
    }
    int blankRows = HEADER_ROW - 2 - sheet.lastRow();
    List<List<Cell>> rows = new ArrayList<>(Collections.nCopies(blankRows, List.of(Cell.EMPTY)));
    rows.add(
        List.of(new Cell("Points for the charts (not printed)", "Section").across(sheet.width())));
    List<Cell> blank = List.of(Cell.EMPTY);
    if (headers.isEmpty()) {
      rows.addAll(Collections.nCopies(POINTS + 1, blank));
    } else {
      rows.add(headers);
      rows.add(formulas);
      rows.addAll(
          Collections.nCopies(
              POINTS - 1, Collections.nCopies(headers.size(), new Cell("", "cell3"))));
    }
    for (String picture : pictures) {
      rows.add(blank);
      rows.add(List.of(new Cell(picture, "Default").filling(Picture.ROWS, Picture.COLUMNS)));
      rows.addAll(Collections.nCopies(Picture.ROWS - 1, blank));
    }
    return rows;
  }
}
