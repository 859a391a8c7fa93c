package org.torsioncalc.calc.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsioncalc.calc.report.ReportSheets;
import org.torsioncalc.tools.office.Workbook;

/** The commands on the first release's workbook, whose second sheet is the report of its first. */
class SavedFileIT {
  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx", "xls"})
  void theCommandsKnowItsModelsAndReports(String format, @TempDir Path folder) throws Exception {
    Desk desk = Desk.shared();
    Path saved =
        Files.copy(
            Path.of("src/test/resources/frozen/release-1." + format),
            folder.resolve("old." + format));
    try (Workbook book = desk.office().load(saved.toUri().toString(), Map.of())) {
      assertThat(ReportSheets.in(Sheets.book(book))).hasSize(5);
      book.cell("Z1").setFormula("=SHAFT_REACTION(A3:H19;\"A\")");
      Sheets.select(book, 0, "Z1");
      assertThat(desk.click(book, "Explain This Cell").message())
          .startsWith("SHAFT_REACTION in Z1")
          .contains("800");
      assertThat(
              desk.click(book, "Export Report as PDF").saveAs(folder.resolve("old.pdf")).message())
          .isEqualTo("Saved the sheet Report as “old.pdf”.");
      Path file = folder.resolve("copy.ods");
      assertThat(desk.click(book, "Save Copy for Hand-in").saveAs(file).message())
          .startsWith("Saved");
      try (Workbook copy = desk.office().open(file)) {
        assertThat(Sheets.plots(copy, 1).get(0).labels()).isEqualTo(List.of("A", "B", "C", "D"));
        // A chart would write "Row 9" for a label that had lost its space.
        assertThat(Sheets.area(copy, 1, "V9").shown()).isEqualTo(" ");
        assertThat(Sheets.formulas(copy)).noneMatch(formula -> formula.contains("Shaft."));
      }
    }
  }
}
