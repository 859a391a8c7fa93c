package org.torsioncalc.calc.explain;

import static org.torsioncalc.calc.office.Uno.as;
import static org.torsioncalc.calc.office.Uno.get;

import com.sun.star.container.XNamed;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.torsioncalc.calc.formula.FormulaText;
import org.torsioncalc.calc.office.CalcDocument;
import org.torsioncalc.calc.office.CellArea;
import org.torsioncalc.calc.office.HostOffice;

/**
 * A hidden document with the names of another, and the values of those sheets that a formula can
 * see. It is quick to make and is never stored, so nothing of it reaches the disk. It lacks the
 * macros, database ranges and settings.
 */
final class ValuesCopy {
  private static final short FILLED =
      CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;

  private static final Pattern FETCHING = Pattern.compile("(?i)(.*\\.)?(WEBSERVICE|DDE|INDIRECT)");

  private ValuesCopy() {}

  /** A new document would follow links that the user may have blocked in the original. */
  static boolean reachesOutside(String formula) {
    return FormulaText.refersToAnotherFile(formula)
        || FormulaText.tokens(formula).stream()
            .anyMatch(token -> FETCHING.matcher(token).matches());
  }

  /** For the formula in that cell. */
  static CalcDocument open(HostOffice host, CalcDocument original, CellArea cell) throws Exception {
    CalcDocument copy = host.load("private:factory/scalc", "Hidden", true);
    try {
      fill(original, copy, cell);
      return copy;
    } catch (Exception failure) {
      copy.close();
      throw failure;
    }
  }

  private static void fill(CalcDocument original, CalcDocument copy, CellArea cell)
      throws Exception {
    XSpreadsheets sheets = copy.document().getSheets();
    while (sheets.getElementNames().length > 1) {
      sheets.removeByName(sheets.getElementNames()[1]);
    }
    String[] names = original.document().getSheets().getElementNames();
    as(XNamed.class, copy.sheet(0)).setName(names[0]);
    for (short i = 1; i < names.length; i++) {
      sheets.insertNewByName(names[i], i);
    }
    StringBuilder formulas = new StringBuilder(cell.cell().getFormula());
    copyNames(original.document(), copy.document(), formulas);
    for (int i = 0; i < names.length; i++) {
      copyNames(original.sheet(i), copy.sheet(i), formulas);
    }
    for (int i = 0; i < names.length; i++) {
      if (i == cell.address().Sheet || formulas.indexOf(names[i].replace("'", "''")) >= 0) {
        XSheetCellRanges filled =
            as(XCellRangesQuery.class, original.sheet(i)).queryContentCells(FILLED);
        for (int block = 0; block < filled.getCount(); block++) {
          copyValues(CellArea.of(filled.getByIndex(block)), copy.sheet(i));
        }
      }
    }
  }

  /**
   * All are made before any is defined, since one may use another. One that reaches outside gets an
   * error that nothing else gives.
   */
  private static void copyNames(Object scope, Object copy, StringBuilder formulas)
      throws Exception {
    XNamedRanges from = as(XNamedRanges.class, get(scope, "NamedRanges"));
    XNamedRanges to = as(XNamedRanges.class, get(copy, "NamedRanges"));
    // Excel's formats add names such as _xlnm.Print_Area, which Calc reads but will not make.
    List<String> names =
        Stream.of(from.getElementNames()).filter(name -> !name.contains(".")).toList();
    for (String name : names) {
      to.addNewByName(
          name, "0", as(XNamedRange.class, from.getByName(name)).getReferencePosition(), 0);
    }
    for (String name : names) {
      String content = as(XNamedRange.class, from.getByName(name)).getContent();
      as(XNamedRange.class, to.getByName(name))
          .setContent(reachesOutside(content) ? "#NULL!" : content);
      formulas.append(content);
    }
  }

  /** An error and empty text can only be formulas. */
  private static void copyValues(CellArea block, XSpreadsheet sheet) throws Exception {
    Object[][] values = block.values();
    // The void that stands for an error can crash the office if it is written back.
    Object[][] plain =
        Stream.of(values)
            .map(
                row ->
                    Stream.of(row)
                        .map(
                            value ->
                                value instanceof Double || value instanceof String ? value : "")
                        .toArray())
            .toArray(Object[][]::new);
    as(XCellRangeData.class, block.on(sheet).range()).setDataArray(plain);
    for (int row = 0; row < block.height(); row++) {
      for (int column = 0; column < block.width(); column++) {
        Object value = values[row][column];
        if (!(value instanceof Double || (value instanceof String text && !text.isEmpty()))) {
          CellArea cell = block.at(column, row);
          int error = cell.cell().getError();
          cell.on(sheet).formula(error == 0 ? "\"\"" : FormulaText.errorConstant(error));
        }
      }
    }
  }
}
