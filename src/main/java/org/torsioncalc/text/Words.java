package org.torsioncalc.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tidying, comparing and quoting the words that people type. */
public final class Words {
  /** It turns = into ≠, and so is no accent. */
  private static final char NEGATING_STROKE = 0x338;

  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 14;

  /** The first half of every character in Unicode's block of mathematical letters and digits. */
  private static final char MATHS_LETTER = 0xD835;

  private Words() {}

  /**
   * Trims, makes each run of any kind of space one plain space, and drops invisible marks. The
   * letters of an equation editor, such as 𝐺, and full-width ones become ordinary.
   */
  public static String tidy(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder tidied = new StringBuilder(text.length());
    boolean spaceDue = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        spaceDue = tidied.length() > 0;
      } else if (Character.getType(c) != Character.FORMAT) {
        if (spaceDue) {
          tidied.append(' ');
        }
        if (c == MATHS_LETTER && i + 1 < text.length()) {
          tidied.append(ordinary(text.substring(i, i + 2)));
          i++;
        } else if (c == 'ℎ' || (c >= '！' && c <= '～')) {
          tidied.append(ordinary(String.valueOf(c)));
        } else {
          tidied.append(c);
        }
        spaceDue = false;
      }
    }
    return tidied.toString();
  }

  /** Printable ASCII and the dot of N·m, with single spaces inside it, as most cells are. */
  private static boolean isPlain(String text) {
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && c != '·') || (c == ' ' && last == ' ')) {
        return false;
      }
      last = c;
    }
    return last != ' ';
  }

  private static String ordinary(String styled) {
    return Normalizer.normalize(styled, Normalizer.Form.NFKC);
  }

  /** Without accents, and with subscripts on the line: "Diámetro d₀" is "Diametro d0". */
  public static String bare(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder bare = new StringBuilder(text.length());
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
      if ((c >= '₀' && c <= 'ₜ') || (c >= 'ᵢ' && c <= 'ᵥ')) {
        bare.append(ordinary(String.valueOf(c)));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK || c == NEGATING_STROKE) {
        bare.append(c);
      }
    }
    return bare.toString();
  }

  public static String lower(String text) {
    // For this word of the vocabulary, Java would first load its rules for the ends of words.
    return text.equals("Σ") ? "σ" : text.toLowerCase(Locale.ROOT);
  }

  /** Lower case without spaces, dots, hyphens and underscores: "Outer dia." is "outerdia". */
  public static String key(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (char c : lower(text).toCharArray()) {
      if (" ._-–:".indexOf(c) < 0) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Whether tidied text is empty or only dashes, which tables use for "none". */
  public static boolean meansNone(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("-‐‑‒–—―−".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  public static String quote(String text) {
    return "“"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "”";
  }

  /** "a, b and c", with a long list cut short. */
  public static String list(List<String> items, String conjunction) {
    int count = items.size();
    if (count > LONGEST_LIST) {
      return String.join(", ", items.subList(0, LONGEST_LIST - 2))
          + ", … "
          + conjunction
          + " "
          + items.get(count - 1);
    }
    return count < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, count - 1))
            + " "
            + conjunction
            + " "
            + items.get(count - 1);
  }

  /** With a Latin first letter in upper case; a symbol such as τ is left alone. */
  public static String capital(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return first >= 'a' && first <= 'z' ? Character.toUpperCase(first) + text.substring(1) : text;
  }

  /** Joins statements, closing each with a full stop unless it has its own end. */
  public static String sentences(List<String> statements) {
    List<String> closed =
        statements.stream().map(s -> s.endsWith(".") || s.endsWith("?") ? s : s + ".").toList();
    return String.join(" ", closed);
  }

  public static String count(int count, String noun) {
    String plural = noun.endsWith("sh") ? "es" : "s";
    return count + " " + noun + (count == 1 ? "" : plural);
  }

  /** The candidate that {@code typed} is most likely a slip for, if any is close enough. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String key = key(typed);
    int least = Math.min(4, key.length() / 3 + 1);
    Optional<String> best = Optional.empty();
    for (String candidate : candidates) {
      String other = key(candidate);
      if (Math.abs(other.length() - key.length()) < least) {
        int distance = slips(key, other);
        if (distance < least) {
          least = distance;
          best = Optional.of(candidate);
        }
      }
    }
    return best;
  }

  /** Edit distance in which a swap of two neighbours is one slip. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
