package org.torsioncalc.calc.formula;

import org.torsioncalc.calc.office.CellArea;
import org.torsioncalc.calc.office.CellStyles;
import org.torsioncalc.calc.office.NamedStyles;

/** A model's check line on a sheet: green if all is well, amber with cautions, red otherwise. */
public final class CheckCell {
  /** What a sheet that we write shows in place of its check, as no function can see such cells. */
  public static final String OUTSIDE =
      "Something is typed just outside the model's range, where it is ignored. Move it into the"
          + " yellow cells; for more room, insert rows or columns among them.";

  private static final String GREEN = "Torsion check passed";
  private static final String AMBER = "Torsion check caution";
  private static final int RED = 0xFBD9D7;

  /** The characters kept for a note on where a check goes on. */
  private static final int NOTE = 50;

  private CheckCell() {}

  public static void addStyles(NamedStyles styles) throws Exception {
    styles.add("CellStyle", GREEN, "CellBackColor", 0xDFF0D8);
    styles.add("CellStyle", AMBER, "CellBackColor", 0xFFDF9E);
  }

  /** A check, unless something is typed in the row below its range or the column to its right. */
  public static String guarded(String check, CellArea model) {
    return "IF(COUNTA(%s)>COUNTA(%s);%s;%s)"
        .formatted(
            model.part(0, 0, model.width() + 1, model.height() + 1).reference(),
            model.reference(),
            FormulaText.quote(OUTSIDE),
            check);
  }

  /**
   * A text if it fits a box of so many characters; or else its first sentences, and then a note on
   * the rest.
   */
  public static String start(String text, int most, String note) {
    return "IF(LEN(%1$s)>%2$s;%3$s&%4$s;%1$s)"
        .formatted(text, most, firstSentences(text, most), note);
  }

  /** What {@link #start} leaves out. */
  public static String rest(String text, int most) {
    return "IF(LEN(%1$s)>%2$s;MID(%1$s;LEN(%3$s)+1;LEN(%1$s));\"\")"
        .formatted(text, most, firstSentences(text, most));
  }

  /** Or the first words of one that is too long by itself. */
  private static String firstSentences(String text, int most) {
    return "REGEX(%1$s;\"(?s)^(?:.{%2$s,%3$s}[.?] |.{0,%3$s} |)\")"
        .formatted(text, most / 2, most - NOTE);
  }

  /** Red is the cell's own colour, so that an error value is red too. */
  public static void write(CellArea box, String formula) throws Exception {
    CellStyles.paragraph(box.formula(formula)).format("CellBackColor", RED);
    String text = box.at(0, 0).reference();
    box.styleWhere("LEFT(" + text + ";3)=\"OK.\"", GREEN);
    box.styleWhere("LEFT(" + text + ";3)=\"OK,\"", AMBER);
  }
}
