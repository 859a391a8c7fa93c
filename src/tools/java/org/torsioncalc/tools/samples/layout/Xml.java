package org.torsioncalc.tools.samples.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the templates that hold the fixed parts of a sample's XML. */
final class Xml {
  private static final Pattern SLOT = Pattern.compile("\\$\\{(\\w+)}");

  private Xml() {}

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  static String filled(String template, Map<String, ?> slots) {
    try (InputStream stream = Xml.class.getResourceAsStream(template)) {
      return SLOT.matcher(new String(stream.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1)).toString()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
