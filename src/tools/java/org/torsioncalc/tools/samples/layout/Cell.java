package org.torsioncalc.tools.samples.layout;

import java.util.regex.Pattern;

/** A cell as typed: a number, text or "=formula", in a style that workbook.xml defines. */
record Cell(String typed, String style, int span, int arrayRows, int arrayColumns) {
  static final Cell EMPTY = new Cell("", "Default");
  private static final Pattern FUNCTION =
      Pattern.compile("(TORSION|TWIST|SHAFT|BAR|INDETERMINATE)_[A-Z_]+(?=\\()");

  Cell(String typed, String style) {
    this(typed, style, 1, 0, 0);
  }

  Cell across(int columns) {
    return new Cell(typed, style, columns, arrayRows, arrayColumns);
  }

  Cell filling(int rows, int columns) {
    return new Cell(typed, style, span, rows, columns);
  }

  static boolean isNumber(String typed) {
    return typed.matches("-?\\d+(\\.\\d+)?");
  }

  /** Formulas carry no stored result, so Calc works each out on opening and none can be stale. */
  String xml(String drawings) {
    StringBuilder xml = new StringBuilder("<table:table-cell");
    if (!style.equals("Default")) {
      xml.append(" table:style-name=\"%s\"".formatted(style));
    }
    if (span > 1) {
      xml.append(" table:number-columns-spanned=\"%s\"".formatted(span));
    }
    if (arrayRows > 0) {
      xml.append(" table:number-matrix-columns-spanned=\"%s\"".formatted(arrayColumns));
      xml.append(" table:number-matrix-rows-spanned=\"%s\"".formatted(arrayRows));
    }
    String content = drawings;
    if (typed.startsWith("=")) {
      xml.append(" table:formula=\"of:%s\"".formatted(Xml.escaped(stored(typed))));
    } else if (isNumber(typed)) {
      xml.append(" office:value-type=\"float\" office:value=\"%s\"".formatted(typed));
    } else if (!typed.isEmpty()) {
      xml.append(" office:value-type=\"string\"");
      content += "<text:p>" + Xml.escaped(typed) + "</text:p>";
    }
    xml.append(content.isEmpty() ? "/>" : ">" + content + "</table:table-cell>");
    if (span > 1) {
      xml.append(
          "<table:covered-table-cell table:number-columns-repeated=\"%s\"/>".formatted(span - 1));
    }
    return xml.toString();
  }

  /** A file names an add-in's function by its service and method. */
  private static String stored(String formula) {
    return FUNCTION
        .matcher(formula)
        .replaceAll(call -> "ORG.TORSIONCALC.FUNCTIONS." + call.group().replace("_", ""));
  }
}
