package org.torsioncalc.tools.benchmark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH on the solver alone, and sets the results against their targets. */
public final class SolverBenchmark {
  private static final double MOST_GROWTH = 12;
  private static final int ROUNDS = 3;
  private static final int ITERATIONS = 8;
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  private SolverBenchmark() {}

  /** With the argument “machine”, it measures a shaft in a machine instead. */
  public static void main(String[] arguments) throws RunnerException {
    if (List.of(arguments).contains("machine")) {
      growth("machine");
    } else {
      growth("segments");
      gaps();
    }
  }

  private static void growth(String benchmark) throws RunnerException {
    List<RunResult> sizes = fastestOfEachSize(benchmark);
    for (RunResult size : sizes) {
      System.out.printf(
          Locale.ROOT,
          "%6s segments %9.3f ms %9.3f MB allocated%n",
          segments(size),
          milliseconds(size),
          bytes(size) / 1e6);
    }
    System.out.println();
    for (int i = 1; i < sizes.size(); i++) {
      RunResult small = sizes.get(i - 1);
      RunResult large = sizes.get(i);
      String step = segments(large) + " / " + segments(small) + " segments, ";
      Verdict.print(step + "time", milliseconds(large) / milliseconds(small), MOST_GROWTH);
      Verdict.print(step + "memory", bytes(large) / bytes(small), MOST_GROWTH);
    }
  }

  private static void gaps() throws RunnerException {
    for (RunResult result : run("gaps")) {
      Verdict.print(
          Solves.GAPS + " gaps, seconds: " + result.getParams().getParam("arrangement"),
          milliseconds(result) / 1e3,
          1);
    }
  }

  /** The sizes take turns, so that a busy spell of the machine does not fall on one alone. */
  private static List<RunResult> fastestOfEachSize(String benchmark) throws RunnerException {
    List<RunResult> fastest = new ArrayList<>(run(benchmark));
    for (int round = 1; round < ROUNDS; round++) {
      List<RunResult> again = List.copyOf(run(benchmark));
      for (int i = 0; i < again.size(); i++) {
        if (milliseconds(again.get(i)) < milliseconds(fastest.get(i))) {
          fastest.set(i, again.get(i));
        }
      }
    }
    return fastest;
  }

  private static Collection<RunResult> run(String benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Solves.class.getName() + "." + benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms256m", "-Xmx256m")
                .warmupIterations(ITERATIONS)
                .warmupTime(ITERATION)
                .measurementIterations(ITERATIONS)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }

  private static String segments(RunResult result) {
    return result.getParams().getParam("segments");
  }

  private static double milliseconds(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMin();
  }

  private static double bytes(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }
}
