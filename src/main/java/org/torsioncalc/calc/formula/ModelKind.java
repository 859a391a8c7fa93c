package org.torsioncalc.calc.formula;

import java.util.Optional;
import java.util.stream.Stream;

/** Shaft, bar or thin-walled section: the families of functions that read tables from a range. */
public enum ModelKind {
  SHAFT("Shaft", "SHAFT"),
  BAR("Bar", "BAR"),
  WALLS("Thin-walled section", "TORSION_WALLS");

  private final String title;
  private final String family;

  ModelKind(String title, String family) {
    this.title = title;
    this.family = family;
  }

  public String title() {
    return title;
  }

  public String function(String ending) {
    return family + "_" + ending;
  }

  public static Optional<ModelKind> readBy(FunctionCall call) {
    return Stream.of(values())
        .filter(kind -> call.function().name().startsWith(kind.family))
        .findFirst();
  }
}
