package org.torsioncalc.report.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.torsioncalc.model.Segment;
import org.torsioncalc.section.Section;
import org.torsioncalc.text.Words;

/** Sentences about places, in which like ones are told once. An @ stands for their places. */
final class PlacedSentences {
  private final Map<String, Set<String>> places = new LinkedHashMap<>();

  void add(String text, String place) {
    places.computeIfAbsent(text, unused -> new LinkedHashSet<>()).add(place);
  }

  /** Adds what the sections of a segment have to say of themselves. */
  void addOfSections(Segment segment, Function<Section, Optional<String>> says) {
    segment
        .layers()
        .flatMap(layer -> says.apply(layer.profile().start()).stream())
        .forEach(text -> add("For @: " + text, segment.name()));
  }

  List<String> list() {
    List<String> sentences = new ArrayList<>();
    places.forEach(
        (text, names) ->
            sentences.add(
                text.replaceFirst(
                    "@", Matcher.quoteReplacement(Words.list(List.copyOf(names), "and")))));
    return sentences;
  }
}
