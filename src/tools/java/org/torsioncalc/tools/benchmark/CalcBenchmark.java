package org.torsioncalc.tools.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.torsioncalc.tools.office.MainThread;
import org.torsioncalc.tools.office.Office;
import org.torsioncalc.tools.office.Profile;
import org.torsioncalc.tools.office.Workbook;

/** Times the packed extension in a real Calc, beside Basic and the built-in operators. */
public final class CalcBenchmark {
  private static final int WARM_UP_ROUNDS = 6;
  private static final int TIMED_ROUNDS = 15;
  private static final int NEW_OFFICES = 3;

  private record Target(Workload workload, double most, Workload yardstick) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target(Workload.PLAIN, 1.0 / 8, Workload.BASIC),
          new Target(Workload.UNIT_TEXT, 1.0 / 3, Workload.BASIC),
          new Target(Workload.ARRAY, 3, Workload.OPERATORS),
          new Target(Workload.VARIANTS, 4, Workload.BASIC),
          new Target(Workload.SWEEP, 1.0 / 2, Workload.BASIC));

  private static final double FIRST_PASS = 10;

  /** Less than it takes to type a formula, and enough for the extension's rehearsal. */
  private static final int PAUSE_SECONDS = 3;

  private CalcBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    try (Profile profile = Profile.withExtension()) {
      try (Office office = Office.headless(profile)) {
        report(recalculations(office));
        System.out.println("Main thread kept attached: " + MainThread.isAttachedToJava(office));
      }
      Verdict.print(
          "First pass of the variants / Basic function",
          firstPasses(profile, PAUSE_SECONDS),
          FIRST_PASS);
      System.out.printf(
          Locale.ROOT, "The same with no time to rehearse: %.1f%n", firstPasses(profile, 0));
      for (Workload workload : List.of(Workload.UNIT_TEXT, Workload.VARIANTS)) {
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < NEW_OFFICES; i++) {
          seconds.add(firstCall(profile, workload));
        }
        Verdict.print("First call, seconds: " + workload.title(), median(seconds), 1);
      }
    }
  }

  /** The workloads take turns, so that a busy spell of the machine falls on all of them. */
  private static Map<Workload, List<Double>> recalculations(Office office) throws Exception {
    Random random = new Random();
    Map<Workload, TimedSheet> sheets = new EnumMap<>(Workload.class);
    Map<Workload, List<Double>> times = new EnumMap<>(Workload.class);
    for (Workload workload : Workload.values()) {
      sheets.put(workload, new TimedSheet(office, workload, random));
      times.put(workload, new ArrayList<>());
    }
    for (int round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
      for (Workload workload : Workload.values()) {
        times.get(workload).add(sheets.get(workload).run(random));
      }
    }
    return times;
  }

  private static void report(Map<Workload, List<Double>> times) {
    Map<Workload, Double> medians = new EnumMap<>(Workload.class);
    System.out.printf("%-32s %9s %9s %9s%n", "Microseconds a cell", "median", "best", "first");
    times.forEach(
        (workload, all) -> {
          List<Double> timed = all.subList(WARM_UP_ROUNDS, all.size());
          medians.put(workload, median(timed));
          System.out.printf(
              Locale.ROOT,
              "%-32s %9.2f %9.2f %9.2f%n",
              workload.title(),
              median(timed),
              Collections.min(timed),
              all.get(0));
        });
    System.out.println();

    for (Target target : TARGETS) {
      Verdict.print(
          target.workload.title() + " / " + target.yardstick.title(),
          medians.get(target.workload) / medians.get(target.yardstick),
          target.most);
    }
  }

  private static double firstPasses(Profile profile, int pause) throws Exception {
    List<Double> ratios = new ArrayList<>();
    for (int i = 0; i < NEW_OFFICES; i++) {
      ratios.add(firstPass(profile, pause));
    }
    return median(ratios);
  }

  /**
   * In a new office, where one plain call has started Java. It includes loading whatever a model
   * still needs.
   */
  private static double firstPass(Profile profile, int pause) throws Exception {
    Random random = new Random();
    try (Office office = Office.headless(profile)) {
      TimedSheet basic = new TimedSheet(office, Workload.BASIC, random);
      basic.run(random);
      double before = basic.run(random);
      try (Workbook book = office.newWorkbook()) {
        MainThread.call(office, () -> book.evaluate("=TORSION_TAU(50;25)"));
      }
      TimeUnit.SECONDS.sleep(pause);
      TimedSheet variants = new TimedSheet(office, Workload.VARIANTS, random);
      double first = variants.microsecondsToEnter() + variants.run(random);
      // The yardstick must not share the cores with what is left of the rehearsal.
      TimeUnit.SECONDS.sleep(PAUSE_SECONDS - pause);
      double yardstick = median(List.of(before, basic.run(random), basic.run(random)));
      System.out.printf(
          Locale.ROOT,
          "First pass in a new office: %.0f µs a cell, of which %.0f to enter; Basic %.1f%n",
          first,
          variants.microsecondsToEnter(),
          yardstick);
      return first / yardstick;
    }
  }

  /** From entering the formula to reading its result, which includes starting Java. */
  private static double firstCall(Profile profile, Workload workload) throws Exception {
    double torque = 50;
    double diameter = 25;
    try (Office office = Office.headless(profile);
        Workbook book = office.newWorkbook()) {
      book.type(0, 0, new Object[][] {{torque, diameter}});
      book.type(0, Workload.MODEL_COLUMN, Workload.MODEL);
      return MainThread.call(
          office,
          () -> {
            long start = System.nanoTime();
            Object result = book.evaluate(workload.formula(1));
            double seconds = (System.nanoTime() - start) / 1e9;
            workload.check(torque, diameter, result);
            return seconds;
          });
    }
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
