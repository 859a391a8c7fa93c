package org.torsioncalc.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsioncalc.calc.office.Uno.as;

import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.XTableChartsSupplier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsioncalc.calc.office.CellArea;
import org.torsioncalc.calc.office.HiddenCopy;
import org.torsioncalc.tools.freeze.Editions;
import org.torsioncalc.tools.office.Office;
import org.torsioncalc.tools.office.Workbook;
import org.w3c.dom.Element;

/**
 * One workbook that the first release made and saved in each format. It holds that release's two
 * templates, a gear train, a heated bar with a gap and a bent shaft, each followed by its report.
 */
class FirstReleaseIT {
  private static final Comparator<Double> ALIKE =
      (a, b) -> Math.abs(a - b) <= 1e-7 * Math.abs(b) + 1e-12 ? 0 : a.compareTo(b);

  /** Read without an office, which may recalculate a file as it opens it. */
  private static List<Element> storedSheets;

  @BeforeAll
  static void readStoredSheets() throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      parsers.setAttribute("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    try (ZipFile file = new ZipFile(Editions.FOLDER.resolve("release-1.ods").toFile())) {
      Element content =
          parsers
              .newDocumentBuilder()
              .parse(file.getInputStream(file.getEntry("content.xml")))
              .getDocumentElement();
      storedSheets = HiddenCopy.elements(content, "table:table");
    }
    assertThat(storedSheets).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx", "xls"})
  void templatesAndReportsGiveTheNumbersThatWereStored(String format) throws Exception {
    try (Workbook book = Office.shared().open(Editions.FOLDER.resolve("release-1." + format))) {
      book.recalculate();
      for (int i = 0; i < storedSheets.size(); i++) {
        Element stored = storedSheets.get(i);
        String name = stored.getAttribute("table:name");
        List<Object> cells = cells(book.sheet(i));
        assertThat(cells)
            .as("errors, and notes of what does not fit, on %s", name)
            .allMatch(cell -> cell instanceof Double || cell instanceof String)
            .noneMatch(cell -> cell.toString().matches("Not all .*|.*Make the report again\\."));
        assertThat(cells.stream().filter(Double.class::isInstance).map(Double.class::cast))
            .as(name)
            .usingElementComparator(ALIKE)
            .isEqualTo(numbers(stored));
        assertThat(as(XTableChartsSupplier.class, book.sheet(i)).getCharts().getElementNames())
            .as("charts on %s", name)
            .hasSameSizeAs(HiddenCopy.elements(stored, "draw:object"));
      }

      // Stored values would pass the above; only live formulas follow a new torque.
      assertThat(cells(book.sheet(1))).contains(-800.0).doesNotContain(-900.0);
      book.cell("B15").setValue(400);
      assertThat(cells(book.sheet(1))).contains(-900.0);
    }
  }

  private static List<Object> cells(XSpreadsheet sheet) throws Exception {
    XSheetCellCursor used = sheet.createCursor();
    as(XUsedAreaCursor.class, used).gotoEndOfUsedArea(true);
    return Stream.of(CellArea.of(used).values()).flatMap(Stream::of).toList();
  }

  /** Row by row. */
  private static List<Double> numbers(Element sheet) {
    List<Double> numbers = new ArrayList<>();
    for (Element cell : HiddenCopy.elements(sheet, "table:table-cell")) {
      if (cell.getAttribute("calcext:value-type").equals("float")) {
        String repeats = cell.getAttribute("table:number-columns-repeated");
        numbers.addAll(
            Collections.nCopies(
                repeats.isEmpty() ? 1 : Integer.parseInt(repeats),
                Double.valueOf(cell.getAttribute("office:value"))));
      }
    }
    return numbers;
  }
}
