package org.torsioncalc.calc.formula;

import static org.torsioncalc.calc.office.Uno.as;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.torsioncalc.calc.office.CalcDocument;
import org.torsioncalc.calc.office.CellArea;

/** The formulas on a file's sheets, and the cells that their arguments refer to. */
record References(CalcDocument book) {
  private static final Pattern RANGE =
      Pattern.compile(
          "(?:\\$?('.+'|[^'.]+)\\.)?(\\$?[A-Z]*\\$?\\d*:\\$?[A-Z]*\\$?\\d*|\\$?[A-Z]{1,3}\\$?\\d+)");

  /** Each once: an array formula is the same in all its cells, of which a picture has thousands. */
  static List<String> formulasOn(XSpreadsheet sheet) throws Exception {
    Set<String> formulas = new LinkedHashSet<>();
    for (CellArea block : formulaBlocks(sheet)) {
      Stream.of(as(XCellRangeFormula.class, block.range()).getFormulaArray())
          .flatMap(Stream::of)
          .forEach(formulas::add);
    }
    return List.copyOf(formulas);
  }

  static List<CellArea> formulaBlocks(XSpreadsheet sheet) throws Exception {
    XSheetCellRanges found =
        as(XCellRangesQuery.class, sheet).queryContentCells((short) CellFlags.FORMULA);
    List<CellArea> blocks = new ArrayList<>();
    for (int i = 0; i < found.getCount(); i++) {
      blocks.add(CellArea.of(found.getByIndex(i)));
    }
    return blocks;
  }

  /** Only a range or its name: what a formula such as SHAFT_WITH makes has no cells. */
  Optional<CellArea> resolve(String argument, XSpreadsheet sheet) throws Exception {
    Optional<XNamedRange> named = book.named(argument, sheet);
    Matcher range = RANGE.matcher(argument);
    if (named.isPresent() || !range.matches()) {
      return named
          .map(name -> as(XCellRangeReferrer.class, name).getReferredCells())
          .map(CellArea::of);
    }
    XSpreadsheet home = sheet;
    if (range.group(1) != null) {
      String name = range.group(1).replaceAll("^'|'$", "").replace("''", "'");
      if (!book.document().getSheets().hasByName(name)) {
        return Optional.empty();
      }
      home = as(XSpreadsheet.class, book.document().getSheets().getByName(name));
    }
    return Optional.of(CellArea.of(home.getCellRangeByName(range.group(2))));
  }
}
