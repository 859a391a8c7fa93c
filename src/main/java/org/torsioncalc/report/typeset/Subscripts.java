package org.torsioncalc.report.typeset;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Subscripts in plain text, which is all that a formula can give. Unicode has lowered digits and
 * some lowered small letters, but no capitals, so small capitals stand in for those. An invisible
 * mark on either side lets a fixed copy of the text have true subscripts.
 */
public final class Subscripts {
  private static final String MARK = "\u2060";
  private static final String PLAIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-aehijklmnoprstuvx";
  private static final String SMALL = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘǫʀꜱᴛᴜᴠᴡхʏᴢ₀₁₂₃₄₅₆₇₈₉₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&[^A-Za-z]]");

  /** These keep their case. Any other word is a name, and all names look alike. */
  private static final Pattern INDEX = Pattern.compile("[a-z]{1,2}|max|min|end");

  private Subscripts() {}

  /** A name that cannot be made small is put in brackets. */
  static String of(String name) {
    String letters = Normalizer.normalize(name.replace(MARK, ""), Normalizer.Form.NFD);
    if (OTHER_SCRIPT.matcher(letters).find()) {
      return MARK + "(" + name.replace(MARK, "") + ")" + MARK;
    }
    String words = WORD.matcher(letters).replaceAll(word -> small(word.group()));
    return MARK + translate(words, "0123456789-", "₀₁₂₃₄₅₆₇₈₉₋") + MARK;
  }

  private static String small(String word) {
    if (!INDEX.matcher(word).matches()) {
      return translate(word.toUpperCase(Locale.ROOT), PLAIN, SMALL);
    }
    return word.chars().allMatch(letter -> PLAIN.indexOf(letter) >= 0)
        ? translate(word, PLAIN, SMALL)
        : word;
  }

  static String translate(String text, String from, String to) {
    StringBuilder changed = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      int index = from.indexOf(text.charAt(i));
      if (index >= 0) {
        changed.setCharAt(i, to.charAt(index));
      }
    }
    return changed.toString();
  }

  public static String unmarked(String text) {
    return text.replace(MARK, "");
  }

  /** Ordinary text and subscripts in turn, the subscripts in ordinary letters again. */
  public static List<String> runs(String text) {
    List<String> runs = new ArrayList<>();
    for (String run : text.split(MARK, -1)) {
      boolean isSubscript = runs.size() % 2 == 1;
      runs.add(
          !isSubscript
              ? run
              : run.startsWith("(") && run.endsWith(")")
                  ? run.substring(1, run.length() - 1)
                  : Normalizer.normalize(translate(run, SMALL, PLAIN), Normalizer.Form.NFC));
    }
    return runs;
  }
}
