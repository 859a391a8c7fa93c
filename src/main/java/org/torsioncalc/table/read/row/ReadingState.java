package org.torsioncalc.table.read.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.torsioncalc.model.Action;
import org.torsioncalc.problem.Problem;
import org.torsioncalc.table.find.Findings;
import org.torsioncalc.table.words.Column;

/** What the rows of one reading of a model share. */
public final class ReadingState {
  /** An input that is needed only if a result depends on it. */
  public record Absent(Row row, Column column, String cure) {}

  private static final double GOLDEN = 0.6180339887498949;

  private final Findings findings;
  private final UnitsInUse units;
  private final int guess;
  private final List<Absent> absent = new ArrayList<>();
  private final List<Consumer<Problem>> laterChecks = new ArrayList<>();

  /**
   * @param guess picks the stand-ins for absent inputs; no two guesses give alike ones
   */
  public ReadingState(Action action, Findings findings, int guess) {
    this.findings = findings;
    this.guess = guess;
    units = new UnitsInUse(action);
  }

  Findings findings() {
    return findings;
  }

  public UnitsInUse units() {
    return units;
  }

  /** A value for an absent input, in no proportion to any other. */
  double standIn(Absent input) {
    absent.add(input);
    return 1 + (guess * GOLDEN * (absent.size() + Math.PI)) % 1;
  }

  public List<Absent> absent() {
    return absent;
  }

  public boolean lacksLength() {
    return absent.stream().anyMatch(input -> input.column == Column.LENGTH);
  }

  /** Makes faults of the absent inputs that turn out to be needed. */
  public void require(Predicate<Absent> needed) {
    List<Absent> wanted = absent.stream().filter(needed).toList();
    absent.removeAll(new HashSet<>(wanted));
    wanted.forEach(input -> input.row.missing(input.column, input.cure));
  }

  /** Checks that need the whole model, and that note what they find. */
  public List<Consumer<Problem>> laterChecks() {
    return laterChecks;
  }
}
