package org.torsioncalc.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where in a model something acts, or a result is wanted. */
public sealed interface Place {
  Place EVERYWHERE = new Everywhere();

  /** One cross-section. */
  sealed interface Point extends Place {}

  /** A named station, by its number. */
  record Station(int number) implements Point {
    // Written out, because the first use of a record's own takes tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Station it && number == it.number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  /** Strictly within a segment, at a fraction of its length. */
  record Within(int segment, double fraction) implements Point {}

  /** The whole of a segment. */
  record Along(int segment) implements Place {}

  /**
   * From one station to another of its shaft, either way. It lists no segments if some lie side by
   * side.
   */
  record Between(int from, int to, List<Integer> segments) implements Place {}

  /** The layers or coupling of this name in one segment, or in all if {@code segment} is −1. */
  record Named(int segment, String name) implements Place {}

  /** The whole model. */
  record Everywhere() implements Place {}
}
