package org.torsioncalc.tools.samples.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One tab of a workbook. Columns count from 0 and rows from 1, as in their addresses. */
final class Sheet {
  private final String name;
  private final List<String> columnStyles;
  private final String style;
  private final List<Row> rows = new ArrayList<>();
  private final StringBuilder conditionalFormats = new StringBuilder();

  private record Row(String style, List<Cell> cells, String drawings) {}

  Sheet(String name, String style, List<String> columnStyles) {
    this.name = name;
    this.columnStyles = columnStyles;
    this.style = style;
  }

  static char letter(int column) {
    return (char) ('A' + column);
  }

  int width() {
    return columnStyles.size();
  }

  int lastRow() {
    return rows.size();
  }

  void add(String rowStyle, List<Cell> cells) {
    rows.add(new Row(rowStyle, cells, ""));
  }

  void addDrawings(String rowStyle, String xml) {
    rows.add(new Row(rowStyle, List.of(Cell.EMPTY), xml));
  }

  /** Restyles the cells of column A that begin with a digit, as the headings of working do. */
  void emphasiseNumberedRows() {
    styleWhere(1, Map.of("ISNUMBER(VALUE(LEFT([.A1];1)))", "StepHeading"));
  }

  /** Turns the latest row, a check line, from red to green or amber as its text begins. */
  void colourAsCheck() {
    String start = "LEFT([.A%s];3)=".formatted(lastRow());
    styleWhere(lastRow(), Map.of(start + "\"OK.\"", "Passed", start + "\"OK,\"", "Caution"));
  }

  /** For column A, from a row to the latest. */
  private void styleWhere(int top, Map<String, String> stylesByCondition) {
    conditionalFormats.append(
        "<calcext:conditional-format calcext:target-range-address=\"%s\">\n"
            .formatted(address(0, top, 0, lastRow())));
    new TreeMap<>(stylesByCondition)
        .forEach(
            (condition, applied) ->
                conditionalFormats.append(
"""
<calcext:condition calcext:apply-style-name="%s" calcext:base-cell-address="%s"
 calcext:value="formula-is(%s)"/>
"""
                        .formatted(applied, address(0, top), Xml.escaped(condition))));
    conditionalFormats.append("</calcext:conditional-format>\n");
  }

  String address(int column, int row) {
    return "$'%s'.$%s$%s".formatted(name, letter(column), row);
  }

  String address(int left, int top, int right, int bottom) {
    return address(left, top) + ":" + address(right, bottom);
  }

  /** With further rows below its own, which are not printed. */
  String xml(List<List<Cell>> unprinted) {
    StringBuilder xml = new StringBuilder();
    xml.append(
        "<table:table table:name=\"%s\" table:style-name=\"%s\" table:print-ranges=\"%s\">\n"
            .formatted(name, style, address(0, 1, width() - 1, lastRow())));
    for (String column : columnStyles) {
      xml.append(" <table:table-column table:style-name=\"%s\"/>\n".formatted(column));
    }
    List<Row> all = new ArrayList<>(rows);
    unprinted.forEach(cells -> all.add(new Row("fitted", cells, "")));
    int first = 0;
    for (int next = 1; next <= all.size(); next++) {
      if (next == all.size() || !all.get(next).equals(all.get(first))) {
        xml.append(xml(all.get(first), next - first));
        first = next;
      }
    }
    return "%s<calcext:conditional-formats>\n%s</calcext:conditional-formats>\n</table:table>\n"
        .formatted(xml, conditionalFormats);
  }

  private static String xml(Row row, int repeats) {
    StringBuilder xml = new StringBuilder(" <table:table-row");
    xml.append(" table:style-name=\"%s\"".formatted(row.style()));
    xml.append(repeats > 1 ? " table:number-rows-repeated=\"" + repeats + "\">\n" : ">\n");
    for (Cell cell : row.cells()) {
      xml.append("  ").append(cell.xml(row.drawings())).append('\n');
    }
    return xml + " </table:table-row>\n";
  }
}
