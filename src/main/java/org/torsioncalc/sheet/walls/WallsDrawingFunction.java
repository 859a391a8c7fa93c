package org.torsioncalc.sheet.walls;

import org.torsioncalc.fault.Refusal;
import org.torsioncalc.report.drawing.WallsDrawing;
import org.torsioncalc.report.picture.Picture;
import org.torsioncalc.sheet.call.Arguments;
import org.torsioncalc.sheet.call.CellFunction;
import org.torsioncalc.sheet.call.CommonParameters;
import org.torsioncalc.sheet.call.Parameter;
import org.torsioncalc.sheet.call.PictureParameters;
import org.torsioncalc.table.walls.WallsRange;
import org.torsioncalc.units.Quantity;

/** TORSION_WALLS_DRAWING: the points and labels from which a chart draws a thin-walled section. */
public final class WallsDrawingFunction {
  static final String FAULT = "No picture: the walls have a fault. See the check.";

  /** It reads the range itself, so that a fault gets words, and never an old picture. */
  static final Parameter<Object> WALLS =
      Parameter.whole("walls", "The range of walls, as for TORSION_WALLS.", cells -> cells);

  private static final Parameter<Quantity> TORQUE =
      CommonParameters.TORQUE.help("The torque, for the shear flows.").optional();

  public static final CellFunction FUNCTION =
      CellFunction.declare(
              "TORSION_WALLS_DRAWING",
              "The lines and labels of a picture of a thin-walled section and its shear flows, for"
                  + " a chart. "
                  + PictureParameters.HELP,
              WALLS,
              TORQUE,
              PictureParameters.WIDTH,
              PictureParameters.HEIGHT)
          .givesTable(WallsDrawingFunction::draw);

  private WallsDrawingFunction() {}

  private static Object draw(Arguments a) {
    Picture page = PictureParameters.page(a, Picture.Room.MANY);
    WallsRange range;
    try {
      range = WallsRange.read(a.get(WALLS));
    } catch (Refusal fault) {
      return page.onlySaying(FAULT).table();
    }
    a.tally().count(range.length() != null, () -> "the table of walls");
    a.tally().requireUnmixed();
    return WallsDrawing.of(range.walls(), WallsFunction.display(range), a.number(TORQUE, 0), page)
        .table();
  }
}
