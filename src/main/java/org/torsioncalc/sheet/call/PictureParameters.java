package org.torsioncalc.sheet.call;

import java.util.Optional;
import org.torsioncalc.report.picture.Picture;

/** The size of a picture, which every function that draws one takes. */
public final class PictureParameters {
  public static final String HELP =
      "Enter it as an array formula of "
          + Picture.ROWS
          + " rows and "
          + Picture.COLUMNS
          + " columns.";

  public static final Parameter<Integer> WIDTH =
      Parameter.count("width", 60, 1000, "Of the picture, in millimetres; 180 if left out.")
          .optionalNonzero();
  public static final Parameter<Integer> HEIGHT =
      Parameter.count("height", 25, 1000, "Of the picture, in millimetres; 60 if left out.")
          .optionalNonzero();

  private PictureParameters() {}

  /** An empty one of that size. */
  public static Picture page(Arguments a, Picture.Room room) {
    return page(a.find(WIDTH), a.find(HEIGHT), room);
  }

  static Picture page(Optional<Integer> width, Optional<Integer> height, Picture.Room room) {
    return new Picture(width.orElse(180), height.orElse(60), room);
  }
}
