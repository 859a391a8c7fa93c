package org.torsioncalc.calc.report;

import java.util.ArrayList;
import java.util.List;
import org.torsioncalc.calc.formula.LivePicture;
import org.torsioncalc.calc.formula.ModelCells;
import org.torsioncalc.calc.formula.ModelKind;
import org.torsioncalc.calc.office.PictureChart;
import org.torsioncalc.life.Safety;
import org.torsioncalc.report.drawing.ModelDrawing;
import org.torsioncalc.report.picture.Pen;
import org.torsioncalc.report.picture.Picture;
import org.torsioncalc.text.Words;

/** A report's pictures: the drawing, and a page with the free body over its diagrams. */
final class ReportDiagrams {
  // Heights are in millimetres.
  private static final int TALLEST_DIAGRAM = 38;
  private static final int LOWEST_DIAGRAM = 27;
  private static final int RADIAL = 46;
  private static final int SECTION = 75;
  private static final int HEADING = 9;

  private final ModelCells model;
  private final ReportPage page;
  private final int drawingHeight;
  private final List<PictureChart> charts = new ArrayList<>();

  ReportDiagrams(ModelCells model, ReportPage page) {
    this.model = model;
    this.page = page;
    drawingHeight =
        model.kind() == ModelKind.WALLS
            ? SECTION
            : ModelDrawing.heightFor(model.problem().model()) + 2;
  }

  List<PictureChart> charts() {
    return charts;
  }

  void drawing() throws Exception {
    place("model", drawingHeight, Picture.Room.MANY);
  }

  void diagrams() throws Exception {
    boolean shaft = model.kind() == ModelKind.SHAFT;
    List<String> results =
        new ArrayList<>(
            shaft
                ? List.of("torque", "stress", "twist")
                : List.of("force", "stress", "displacement"));
    if (model.bends()) {
      results.addAll(List.of("moment", "deflection"));
    }
    results.removeIf(what -> !canDraw(what));
    boolean radial = shaft && canDraw("radial stress");
    int free = ReportPage.TALLEST / 100 - HEADING - drawingHeight - 3;
    int count = Math.max(1, results.size());
    int withRadial = (free - RADIAL) / count;
    int each = radial && withRadial >= LOWEST_DIAGRAM ? withRadial : free / count;
    page.heading("Diagrams", results.size() + 1);
    place("free body", drawingHeight + 3, Picture.Room.MANY);
    for (String what : results) {
      place(what, Math.max(LOWEST_DIAGRAM, Math.min(TALLEST_DIAGRAM, each)), Picture.Room.FEW);
    }
    if (radial) {
      place("radial stress", RADIAL, Picture.Room.FEW);
    }
    if (model.bends()) {
      bending();
    }
  }

  /** The first page of diagrams is full, so these follow it. */
  private void bending() throws Exception {
    List<String> results = new ArrayList<>(List.of("shear", "slope"));
    if (Safety.isWanted(model.problem().model())) {
      results.add("safety");
    }
    for (String what : results) {
      if (canDraw(what)) {
        place(what, TALLEST_DIAGRAM, Picture.Room.FEW);
      }
    }
  }

  /** A picture that is refused has words, and no lines. */
  private boolean canDraw(String what) {
    return model.ask(what) instanceof Object[][] rows
        && rows[0][Pen.RESULT.column()] instanceof Double;
  }

  private void place(String what, int height, Picture.Room room) throws Exception {
    // One tall row, which no page break can cut.
    charts.add(
        LivePicture.write(
            page.take(1, 100 * height),
            page.helpers(Picture.COLUMNS, Picture.ROWS),
            model.call(what),
            room,
            Words.capital(what)));
  }
}
