package org.torsioncalc.tools.samples.layout;

import java.util.Map;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Picture;

/** A native chart that shows the table of a {@link Picture}, which starts at a row of column A. */
record Drawing(Sheet sheet, int top, int width, int height) {
  String xml() {
    StringBuilder styles = new StringBuilder();
    StringBuilder series = new StringBuilder();
    for (Pen pen : Pen.values()) {
      styles.append(
          """
          <style:style style:name="%s" style:family="chart"><style:chart-properties chart:symbol-type="none"/>\
          <style:graphic-properties draw:stroke="solid" svg:stroke-color="#%06x" svg:stroke-width="%smm"/></style:style>
          """
              .formatted(pen, pen.colour(), pen.width()));
      for (int[] rows : Picture.stretches()) {
        // A chart draws its first series on top.
        series.insert(
            0, series(pen.name(), "", pen.column(), top + rows[0], top + rows[0] + rows[1] - 1));
      }
    }
    for (int row : Picture.Room.MANY.rows()) {
      String name =
          " chart:label-cell-address=\"%s\""
              .formatted(sheet.address(Picture.LABELS + 2, top + row));
      series.append(
          series(
              Picture.isBold(row) ? "bold" : "plain", name, Picture.LABELS, top + row, top + row));
    }
    return Xml.filled(
        "drawing.xml",
        Map.of(
            "width", width,
            "height", height,
            "ranges", sheet.address(0, top, Picture.COLUMNS - 1, top + Picture.ROWS - 1),
            "pens", styles.toString().strip(),
            "series", series.toString().strip()));
  }

  private String series(String style, String name, int column, int first, int last) {
    return """
    <chart:series chart:style-name="%s" chart:class="chart:scatter"%s chart:values-cell-range-address="%s">\
    <chart:domain table:cell-range-address="%s"/></chart:series>
    """
        .formatted(
            style,
            name,
            sheet.address(column + 1, first, column + 1, last),
            sheet.address(column, first, column, last));
  }
}
