package org.torsioncalc.sheet;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;

/**
 * Solves variants of a small shaft while nothing else is asked of the extension, so that Java has
 * loaded and compiled the code before the user's first large table. The results are dropped.
 *
 * <p>It takes turns with real work, because two threads that first use the same classes at once can
 * wait for each other for ever. Real work waits for one variant at most.
 */
public final class Rehearsal {
  /** Enough for Java to compile the busiest code fully. They take about two seconds. */
  private static final int VARIANTS = 8_000;

  private static final long QUIET_MILLISECONDS = 100;

  private static final Object[][] SHAFT = {
    {"Segment", "Length [mm]", "Diameter [mm]", "Bore [mm]", "G [GPa]"},
    {"AB", 400.0, 50.0, 30.0, 80.0},
    {"BC", 300.0, 40.0, "", 80.0},
    {"CD", 300.0, 30.0, "", 80.0},
    {"", "", "", "", ""},
    {"At", "Torque [N·m]", "Support", "", ""},
    {"A", "", "fixed", "", ""},
    {"B", 1200.0, "", "", ""},
    {"C", -700.0, "", "", ""},
    {"D", "", "fixed", "", ""}
  };

  /** Real work shares it. The rehearsal never queues for it, so nested calls cannot block. */
  private static final StampedLock TURN = new StampedLock();

  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static volatile boolean workedLately = true;

  private Rehearsal() {}

  /** Starts it in the background, unless that has been done. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(Rehearsal::run, "Torsion rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Does real work, for which the rehearsal pauses. */
  public static void pauseFor(Runnable work) {
    pausedResult(
        () -> {
          work.run();
          return work;
        });
  }

  /** The same for work that has a result. */
  public static <T> T pausedResult(Supplier<T> work) {
    workedLately = true;
    long stamp = TURN.readLock();
    try {
      return work.get();
    } finally {
      workedLately = true;
      TURN.unlockRead(stamp);
    }
  }

  /** Gives the last variant's result. */
  static Object run() {
    Object result = "";
    int done = 0;
    while (done < VARIANTS) {
      long stamp = workedLately ? 0 : TURN.tryWriteLock();
      if (stamp == 0) {
        workedLately = false;
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(QUIET_MILLISECONDS));
        continue;
      }
      try {
        done++;
        result = solve(20 + 20.0 * done / VARIANTS);
      } finally {
        TURN.unlockWrite(stamp);
      }
    }
    return result;
  }

  private static Object solve(double diameter) {
    Object model = Catalogue.named("SHAFT_WITH").call(SHAFT, "CD.Diameter", diameter);
    return Catalogue.named("SHAFT_REACTION").call(model, "A");
  }
}
