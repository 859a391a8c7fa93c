package org.torsioncalc.tools.samples.layout;

import java.util.List;
import java.util.Map;

/** A native XY chart. It stores no data of its own, only the ranges that it follows. */
public record Chart(
    String title, String xTitle, String yTitle, String yStyle, List<Series> series) {
  private static final int HEIGHT_MM = 54;
  private static final int HEIGHT_WITH_LEGEND_MM = 76;

  /** The addresses of a line's legend entry and of its points. */
  public record Series(String name, String x, String y) {}

  public Chart(String title, String xTitle, String yTitle, Series... series) {
    this(title, xTitle, yTitle, "axis", List.of(series));
  }

  /** For magnitudes, whose steps an axis that starts higher would exaggerate. */
  public Chart fromZero() {
    return new Chart(title, xTitle, yTitle, "axisFromZero", series);
  }

  boolean hasLegend() {
    return series.size() > 1;
  }

  String xml(int leftMm, int widthMm) {
    StringBuilder lines = new StringBuilder();
    StringBuilder ranges = new StringBuilder();
    for (int index = 0; index < series.size(); index++) {
      Series line = series.get(index);
      ranges.append(String.join(" ", line.x(), line.name(), line.y(), ""));
      lines.append(
          """
          <chart:series chart:style-name="line%s" chart:class="chart:scatter" \
          chart:label-cell-address="%s" chart:values-cell-range-address="%s">\
          <chart:domain table:cell-range-address="%s"/></chart:series>
          """
              .formatted(index + 1, line.name(), line.y(), line.x()));
    }
    String legend = "<chart:legend chart:legend-position=\"bottom\" chart:style-name=\"label\"/>";
    return Xml.filled(
        "chart.xml",
        Map.of(
            "title",
            Xml.escaped(title),
            "xTitle",
            Xml.escaped(xTitle),
            "yTitle",
            Xml.escaped(yTitle),
            "yStyle",
            yStyle,
            "left",
            leftMm,
            "width",
            widthMm,
            "height",
            hasLegend() ? HEIGHT_WITH_LEGEND_MM : HEIGHT_MM,
            "ranges",
            ranges.toString().strip(),
            "legend",
            hasLegend() ? legend : "",
            "series",
            lines.toString().strip()));
  }
}
