package org.torsioncalc.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** A refused model would rehearse nothing but the refusal. */
  @Test
  void solvesItsShaft() {
    double beyondC = 300 / Math.pow(40, 4);
    double beyondB = 300 / Math.pow(40, 4) + beyondC;
    double whole = 400 / (Math.pow(50, 4) - Math.pow(30, 4)) + beyondB;
    Calls.assertExact((Double) Rehearsal.run(), -(1200 * beyondB - 700 * beyondC) / whole);
  }

  @Test
  void waitsForRealWorkWhichMayNest() {
    CompletableFuture<Object> rehearsal =
        Rehearsal.pausedResult(
            () -> {
              CompletableFuture<Object> begun = CompletableFuture.supplyAsync(Rehearsal::run);
              Object meanwhile =
                  begun.copy().completeOnTimeout("waiting", 2, TimeUnit.SECONDS).join();
              assertThat(Rehearsal.pausedResult(() -> meanwhile)).isEqualTo("waiting");
              return begun;
            });
    assertThat(rehearsal.join()).isInstanceOf(Double.class);
  }
}
