package org.torsioncalc.calc.report;

import static org.torsioncalc.calc.office.Uno.as;
import static org.torsioncalc.calc.office.Uno.get;

import com.sun.star.sheet.XPrintAreas;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XSearchDescriptor;
import com.sun.star.util.XSearchable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.torsioncalc.calc.office.CalcDocument;
import org.torsioncalc.calc.office.CellArea;

/** Recognises the reports in a file. */
public final class ReportSheets {
  private ReportSheets() {}

  /**
   * By its page style; Excel's formats rename that, so there by the warning that every report
   * holds.
   */
  public static boolean isReport(XSpreadsheet sheet) throws Exception {
    String style = (String) get(sheet, "PageStyle");
    if (!style.startsWith("PageStyle_")) {
      return style.equals(ReportStyles.PAGE);
    }
    XSearchable formulas = as(XSearchable.class, sheet);
    XSearchDescriptor warning = formulas.createSearchDescriptor();
    warning.setSearchString(Report.CURE);
    return formulas.findFirst(warning) != null;
  }

  public static List<XSpreadsheet> in(CalcDocument book) throws Exception {
    List<XSpreadsheet> reports = new ArrayList<>();
    for (XSpreadsheet sheet : book.sheets()) {
      if (isReport(sheet)) {
        reports.add(sheet);
      }
    }
    return reports;
  }

  /**
   * Why the report is not fit to hand in: its model has a fault or has outgrown it, or it shows an
   * error.
   */
  public static Optional<String> flaw(XSpreadsheet report) throws Exception {
    List<Object> cells = new ArrayList<>();
    for (CellRangeAddress page : as(XPrintAreas.class, report).getPrintAreas()) {
      Stream.of(
              CellArea.of(
                      report.getCellRangeByPosition(
                          page.StartColumn, page.StartRow, page.EndColumn, page.EndRow))
                  .values())
          .forEach(row -> cells.addAll(List.of(row)));
    }
    if (cells.contains(ReportWorking.NO_WORKING)) {
      return Optional.of("The model has a fault, so the report has no results.");
    }
    if (cells.stream().anyMatch(cell -> !(cell instanceof String || cell instanceof Double))) {
      return Optional.of("Some cells of the report show an error.");
    }
    return cells.stream()
        .map(Object::toString)
        .filter(text -> text.endsWith(Report.CURE))
        .findFirst()
        .map(line -> "The report says: “" + line + "”");
  }
}
