package org.torsioncalc.tools.benchmark;

import static org.torsioncalc.calc.office.Uno.as;

import com.sun.star.container.XNameContainer;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.table.XCellRange;
import java.util.Map;
import java.util.Random;
import org.torsioncalc.tools.office.MainThread;
import org.torsioncalc.tools.office.Office;
import org.torsioncalc.tools.office.Workbook;

/** A workbook that holds one workload and nothing else, so that it can be recalculated alone. */
final class TimedSheet {
  private static final int RESULT_COLUMN = 2;

  private final Office office;
  private final Workload workload;
  private final Workbook book;
  private final XCellRangeData inputs;
  private final XCellRange results;
  private final double microsecondsToEnter;

  TimedSheet(Office office, Workload workload, Random random) throws Exception {
    this.office = office;
    this.workload = workload;
    book =
        office.load(
            "private:factory/scalc",
            Map.of("Hidden", true, "MacroExecutionMode", MacroExecMode.ALWAYS_EXECUTE_NO_WARN));
    as(XCalculatable.class, book.document()).enableAutomaticCalculation(false);
    int last = workload.rows() - 1;
    inputs = as(XCellRangeData.class, book.sheet(0).getCellRangeByPosition(0, 0, 1, last));
    results = book.sheet(0).getCellRangeByPosition(RESULT_COLUMN, 0, RESULT_COLUMN, last);
    inputs.setDataArray(newInputs(random));
    if (workload == Workload.BASIC) {
      addBasicFunction();
    } else if (workload.needsModel()) {
      book.type(0, Workload.MODEL_COLUMN, Workload.MODEL);
    }
    long start = System.nanoTime();
    if (workload.isOneCall()) {
      book.enter(0, RESULT_COLUMN, workload.formula(workload.rows()), workload.rows(), 1);
    } else {
      book.enter(0, RESULT_COLUMN, workload.formula(1), 1, 1);
      as(XCellSeries.class, results).fillAuto(FillDirection.TO_BOTTOM, 1);
    }
    microsecondsToEnter = (System.nanoTime() - start) / 1e3 / workload.rows();
  }

  /** A cell. Calc may work some out as they are entered, although it is set not to. */
  double microsecondsToEnter() {
    return microsecondsToEnter;
  }

  private void addBasicFunction() throws Exception {
    XLibraryContainer libraries = as(XEmbeddedScripts.class, book.document()).getBasicLibraries();
    if (!libraries.hasByName("Standard")) {
      libraries.createLibrary("Standard");
    }
    as(XNameContainer.class, libraries.getByName("Standard"))
        .insertByName("Benchmark", Workload.BASIC_SOURCE);
  }

  /** Four decimals are enough that no cache helps, and never read as a group of thousands. */
  private Object[][] newInputs(Random random) {
    Object[][] rows = new Object[workload.rows()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] =
          new Object[] {
            random.nextInt(1_000_000, 9_000_000) / 1e4, random.nextInt(200_000, 800_000) / 1e4
          };
    }
    return rows;
  }

  /** Recalculates with new inputs, checks every result, and gives the microseconds a cell. */
  double run(Random random) throws Exception {
    Object[][] given = newInputs(random);
    inputs.setDataArray(given);
    long nanoseconds =
        MainThread.call(
            office,
            () -> {
              long start = System.nanoTime();
              book.recalculate();
              return System.nanoTime() - start;
            });
    Object[][] shown = as(XCellRangeData.class, results).getDataArray();
    for (int row = 0; row < given.length; row++) {
      workload.check((Double) given[row][0], (Double) given[row][1], shown[row][0]);
    }
    return nanoseconds / 1e3 / workload.rows();
  }
}
