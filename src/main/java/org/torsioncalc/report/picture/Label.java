package org.torsioncalc.report.picture;

import java.util.List;

/**
 * Text that takes the first of its places that is free, and is left out if none is.
 *
 * @param places for its centre
 */
public record Label(Rank rank, String text, List<Spot> places) {
  /** In points. */
  public static final float SIZE = 8;

  /** Of a line of text, in millimetres. */
  public static final double HEIGHT = 3.2;

  private static final int LONGEST = 110;

  /** Earlier ranks choose their places first. */
  public enum Rank {
    /** In bold: titles, stations and peaks. */
    NAME,
    /** Loads and supports. */
    VALUE,
    /** Lengths and sizes. */
    DIMENSION,
    /** The only kind that may be left out without the picture saying so. */
    DETAIL
  }

  public Label {
    text = text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text;
  }

  /** In millimetres, and a little generous, as the font is the office's choice. */
  public static double width(String text) {
    return 0.8 + text.chars().mapToDouble(Label::width).sum();
  }

  private static double width(int letter) {
    if (" .,:;·/()[]iljtfr²³⁴°".indexOf(letter) >= 0) {
      return 0.95;
    }
    return Character.isUpperCase(letter) || "mw".indexOf(letter) >= 0 ? 2.3 : 1.65;
  }

  /** The centre for text that starts at a spot (+1) or ends there (−1). */
  public static Spot beside(Spot edge, int side, String text) {
    return edge.plus(side * (width(text) / 2 + 0.2), 0);
  }

  /** A number to four figures with its unit, and with a true minus sign. */
  public static String number(String text) {
    return text.replaceAll("-(?=\\d)", "−");
  }
}
