package org.torsioncalc.calc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.calc.formula.LiveTable;
import org.torsioncalc.calc.formula.ModelCells;
import org.torsioncalc.calc.office.CellArea;
import org.torsioncalc.report.table.Printout;

/**
 * A report's inputs and tables of results. They fill the first page, and what is left of them comes
 * after the diagrams, which need a page of their own.
 */
final class ReportTables {
  private static final int LINE = 400;
  private static final int MOST_ROWS = 1500;
  private static final int FEWEST_SPARE_ROWS = 2;
  private static final int MOST_SPARE_ROWS = 30;

  /** A table's first rows, up to so many, stay on the page of its heading. */
  private static final int KEPT_WITH_HEADING = 12;

  private final ModelCells model;
  private final ReportPage page;
  private final int count;

  /** The line at which each table starts, and then the number of lines. */
  private final List<Integer> starts = new ArrayList<>();

  private final List<CellArea> blocks = new ArrayList<>();
  private int shown;
  private @Nullable CellArea warning;

  ReportTables(ModelCells model, ReportPage page) {
    this.model = model;
    this.page = page;
    Object[][] lines = lines(model);
    count = Math.min(MOST_ROWS, lines.length);
    IntStream.range(0, count)
        .filter(row -> lines[row][lines[row].length - 1].equals(Printout.HEADING))
        .forEach(starts::add);
    starts.add(count);
  }

  private static Object[][] lines(ModelCells model) {
    return (Object[][]) model.ask("tables");
  }

  static int columns(ModelCells model) {
    return lines(model)[0].length - 1;
  }

  /** The inputs, and as many whole tables as fit after them. */
  void fillPage() throws Exception {
    take(starts.get(1));
    for (int end : starts) {
      if (end > shown && (end - shown + 1) * LINE <= page.roomLeft()) {
        take(end - shown);
      }
    }
    if (shown == count) {
      // At the end of a page, spare rows cost nothing.
      end(Math.min(MOST_SPARE_ROWS, page.roomLeft() / LINE - 1));
    }
  }

  void finish() throws Exception {
    for (int end : starts) {
      take(end - shown);
    }
    CellArea last = warning == null ? end(FEWEST_SPARE_ROWS) : warning;
    CellArea source = LiveTable.source(page.helpers(last.width() + 1, shown), model.call("tables"));
    int first = 0;
    for (CellArea block : blocks) {
      LiveTable.show(block, source, first);
      first += block.height();
    }
    LiveTable.warnIfOutgrown(last, source, Report.CURE);
  }

  private CellArea end(int spare) throws Exception {
    take(spare);
    warning = page.take(1, LINE);
    return warning;
  }

  private void take(int rows) throws Exception {
    if (rows <= 0) {
      return;
    }
    CellArea block = page.takeForNumbers(rows, LINE);
    page.keepWhole(block.part(0, 0, 1, Math.min(rows, KEPT_WITH_HEADING)));
    shown += rows;
    CellArea before = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (before != null && before.top() + before.height() == block.top()) {
      blocks.set(blocks.size() - 1, before.part(0, 0, before.width(), before.height() + rows));
    } else {
      blocks.add(block);
    }
  }
}
