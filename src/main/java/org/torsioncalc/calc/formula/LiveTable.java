package org.torsioncalc.calc.formula;

import com.sun.star.awt.FontWeight;
import org.torsioncalc.calc.office.CellArea;
import org.torsioncalc.calc.office.CellStyles;
import org.torsioncalc.calc.office.NamedStyles;
import org.torsioncalc.report.table.Printout;
import org.torsioncalc.text.Figures;

/** A model's tables on a sheet, in one array formula whose spare rows all come at its end. */
public final class LiveTable {
  private static final String HEADING = "Torsion table heading";
  public static final String HEADER = "Torsion report header";

  private LiveTable() {}

  public static void addStyles(NamedStyles styles) throws Exception {
    styles.add(
        "CellStyle",
        HEADING,
        "CharWeight",
        FontWeight.BOLD,
        "CharColor",
        CellStyles.INK,
        "CharHeight",
        10f);
    styles.add(
        "CellStyle",
        HEADER,
        "CharWeight",
        FontWeight.BOLD,
        "CellBackColor",
        CellStyles.HEADER_FILL,
        "CharHeight",
        8f);
  }

  /** Fills hidden cells with the tables, and their last column with each row's kind. */
  public static CellArea source(CellArea cells, FunctionCall printout) throws Exception {
    return cells.arrayFormula(
        printout
            .with(Integer.toString(cells.height()), Integer.toString(cells.width() - 1))
            .text());
  }

  /**
   * Any table, with empty text where Calc would pad it with #N/A, and throughout if it is an error.
   */
  public static CellArea padded(CellArea cells, FunctionCall call) throws Exception {
    return cells.arrayFormula(
        "IF(ROW(%1$s)-ROW(%2$s)+0*COLUMN(%1$s)>=IFERROR(ROWS(%3$s);0);\"\";IFERROR(%3$s;\"\"))"
            .formatted(cells.name(), cells.at(0, 0).name(), call.text()));
  }

  /** To the figures that the working shows, however small it is; text is left as it is. */
  public static String rounded(String value) {
    return "IF(ISNUMBER(%1$s);ROUNDSIG(%1$s;%2$s);%1$s)".formatted(value, Figures.SHOWN);
  }

  /** Shows rows of the source, from one on. */
  public static void show(CellArea block, CellArea source, int first) throws Exception {
    block.arrayFormula(source.part(0, first, block.width(), block.height()).reference());
    CellStyles.table(block).format("ShrinkToFit", true);
    // A number that fills its cell must not touch the one before it.
    block.part(1, 0, block.width() - 1, block.height()).format("ParaLeftMargin", 150);
    // Text from an add-in's array equals no other text in Calc, until it is joined to some.
    String isKind = "$" + source.at(source.width() - 1, first).name() + "&\"\"=\"%s\"";
    block.styleWhere(isKind.formatted(Printout.HEADING), HEADING);
    block.styleWhere(isKind.formatted(Printout.HEADER), HEADER);
  }

  public static void warnIfOutgrown(CellArea cell, CellArea source, String cure) throws Exception {
    warnIf(
        cell,
        "%s&\"\"=%s"
            .formatted(
                source.at(source.width() - 1, source.height() - 1).reference(),
                FormulaText.quote(Printout.MORE)),
        "Not all of the tables fit here. " + cure);
  }

  public static void warnIf(CellArea cell, String condition, String warning) throws Exception {
    CellStyles.warning(
        cell.formula("IF(" + condition + ";" + FormulaText.quote(warning) + ";\"\")"));
  }
}
