package org.torsioncalc.units;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.text.Memo;
import org.torsioncalc.text.Words;

/**
 * The number at the start of some text, read the same way in every locale.
 *
 * @param rest what follows it, usually a unit
 */
public record Numeral(double value, String rest) {
  private static final int LONGEST_QUANTITY = 200;
  private static final String VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d+)[ -])?(\\d+) ?/ ?(\\d+)(?![\\d.,])");
  private static final Pattern DIGITS =
      Pattern.compile(
          "\\d{1,3}(?:[ ']\\d{3})+(?!\\d)(?:[.,]\\d+)?|[.,]?\\d+(?:[.,]\\d+)*(?:\\.(?![\\d.]))?");

  /** A negative power is known even when its superscript was lost, as in "12 × 10-6". */
  private static final Pattern EXPONENT =
      Pattern.compile(
          "[eE]([-+]?\\d+)| ?[×xX*·] ?10 ?(?:(?:\\^|\\*\\*)"
              + " ?(?:([-+]?\\d+)|[({]([-+]?\\d+)[)}])|(-\\d{1,2})(?![\\d.,]))|"
              + " ?\\(10(?:\\^([-+]?\\d+)|(-\\d{1,2}))\\)");

  private static final Pattern INCHES_AFTER_FEET =
      Pattern.compile("(?:ft\\.?|')[ -]?(\\d[\\d ./]*)(?:in\\.?|\")");
  private static final Pattern ONE_COMMA_THREE_DIGITS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern DOT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

  private static final Memo<String> PLAIN_UNITS =
      new Memo<>(unit -> Typography.plain(unit).strip());

  /** Whether tidied text starts as a number does. */
  public static boolean begins(String text) {
    for (int i = 0; i < Math.min(4, text.length()); i++) {
      char c = text.charAt(i);
      if ((c >= '0' && c <= '9') || VULGAR.indexOf(c) >= 0) {
        return true;
      }
      if ("+-−–‐‑‒—―﹣., ".indexOf(c) < 0) {
        return false;
      }
    }
    return false;
  }

  /** Refuses text too long to be a quantity, before any work is spent on it. */
  public static void requireShort(String text) {
    if (text.length() > LONGEST_QUANTITY) {
      throw Refusal.impossible(
          "the text has " + text.length() + " characters; a quantity may have " + LONGEST_QUANTITY);
    }
  }

  /** Reads tidied text. */
  public static Numeral read(String typed) {
    return read(typed, null);
  }

  /** The same, for a number that is in the given unit if it has none of its own. */
  public static Numeral read(String typed, @Nullable Unit otherwise) {
    requireShort(typed);
    int end = simpleEnd(typed);
    if (end > 0) {
      String rest = PLAIN_UNITS.read(typed.substring(end));
      return withInches(new Numeral(simpleValue(typed, end), rest), typed);
    }
    String text = Typography.plain(spellFractions(typed));
    double sign = text.startsWith("-") ? -1 : 1;
    if (sign < 0 || text.startsWith("+")) {
      text = text.substring(1).strip();
    }
    if (text.startsWith("10^")) {
      text = "1×" + text;
    }
    Numeral unsigned = withInches(unsigned(text, typed, otherwise), typed);
    if (!Double.isFinite(unsigned.value)) {
      throw Refusal.impossible(Words.quote(typed) + " is not a finite number");
    }
    return new Numeral(sign * unsigned.value, unsigned.rest);
  }

  /** Takes feet and inches, as in 5' 6", to inches. */
  private static Numeral withInches(Numeral feet, String typed) {
    if (!feet.rest.startsWith("ft") && !feet.rest.startsWith("'")) {
      return feet;
    }
    Matcher inches = INCHES_AFTER_FEET.matcher(feet.rest);
    if (!inches.matches()) {
      return feet;
    }
    Numeral part = unsigned(inches.group(1).strip(), typed, null);
    return part.rest.isEmpty() && part.value < 12
        ? new Numeral(12 * feet.value + part.value, "in")
        : feet;
  }

  /**
   * Where the number ends in text such as "12.5 mm", or 0 for any other form. Nearly all text is of
   * this form, and the patterns take several times as long to read it.
   */
  private static int simpleEnd(String text) {
    int end = digitsEnd(text, 0);
    if (end > 0 && text.startsWith(".", end)) {
      end = digitsEnd(text, end + 1);
    }
    if (end + 1 >= text.length() || text.charAt(end) != ' ') {
      return end == text.length() ? end : 0;
    }
    char next = text.charAt(end + 1);
    boolean unit = next < 128 && Character.isLetter(next) && next != 'x' && next != 'X';
    return unit && firstFraction(text) < 0 ? end : 0;
  }

  /** Up to 15 digits and their power of ten are exact, so one division rounds correctly. */
  private static double simpleValue(String text, int end) {
    if (end > 15) {
      return Double.parseDouble(text.substring(0, end));
    }
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      digits = c == '.' ? digits : 10 * digits + (c - '0');
      scale = c == '.' ? 1 : 10 * scale;
    }
    return (double) digits / Math.max(1, scale);
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static Numeral unsigned(String text, String typed, @Nullable Unit otherwise) {
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.lookingAt()) {
      double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
      double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
      if (fraction.group(1) != null && part >= 1) {
        throw notANumber(typed);
      }
      return new Numeral(whole + part, after(text, fraction.end()));
    }
    Matcher digits = DIGITS.matcher(text);
    if (!digits.lookingAt()) {
      throw notANumber(typed);
    }
    String power = "";
    int end = digits.end();
    Matcher exponent = EXPONENT.matcher(text).region(end, text.length());
    if (exponent.lookingAt()) {
      end = exponent.end();
      for (int form = 1; form <= exponent.groupCount(); form++) {
        power += exponent.group(form) == null ? "" : "e" + exponent.group(form);
      }
    }
    String rest = after(text, end);
    String unit = rest.isEmpty() && otherwise != null ? otherwise.symbol() : rest;
    return new Numeral(Double.parseDouble(decimal(digits.group(), unit, typed) + power), rest);
  }

  /** What follows a number, without the hyphen of "14-in.". */
  private static String after(String text, int end) {
    boolean hyphen =
        end + 1 < text.length()
            && text.charAt(end) == '-'
            && Character.isLetter(text.charAt(end + 1));
    return text.substring(hyphen ? end + 1 : end).strip();
  }

  /** Digits with any grouping and either decimal mark, as Java reads them. */
  private static String decimal(String digits, String unit, String typed) {
    long marks = digits.chars().filter(c -> c == '.' || c == ',').count();
    if (marks == 1 && ONE_COMMA_THREE_DIGITS.matcher(digits).matches()) {
      // Those who work in pounds write a decimal point.
      if (Units.isUsLoad(unit)) {
        return digits.replace(",", "");
      }
      throw Refusal.unreadable(
          Words.quote(digits)
              + " could mean "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.')
              + "; write one of those");
    }
    if (marks <= 1) {
      return digits.replace(" ", "").replace("'", "").replace(',', '.');
    }
    if (COMMA_GROUPS.matcher(digits).matches()) {
      return digits.replace(",", "");
    }
    if (DOT_GROUPS.matcher(digits).matches()) {
      return digits.replace(".", "").replace(',', '.');
    }
    throw notANumber(typed);
  }

  private static String spellFractions(String text) {
    int i = firstFraction(text);
    if (i < 0) {
      return text;
    }
    String spelt = Normalizer.normalize(text.substring(i, i + 1), Normalizer.Form.NFKC);
    boolean mixed = i > 0 && Character.isDigit(text.charAt(i - 1));
    return text.substring(0, i) + (mixed ? " " : "") + spelt + " " + text.substring(i + 1);
  }

  private static int firstFraction(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127 && VULGAR.indexOf(text.charAt(i)) >= 0) {
        return i;
      }
    }
    return -1;
  }

  private static Refusal notANumber(String typed) {
    return Refusal.unreadable(
        Words.quote(typed)
            + " is not a number; write one such as 12.5, 3/4 or 8e10, then its unit");
  }
}
