package org.torsioncalc.tools.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.torsioncalc.model.Solution;

/** What JMH times. Its generated code needs all this to be public. */
public class Solves {
  static final int GAPS = 200;

  /** A stepped shaft, in sizes that each are ten times the last. */
  @State(Scope.Benchmark)
  public static class Stepped {
    @Param({"200", "2000", "20000"})
    public int segments;

    private Specimen specimen;

    @Setup
    public void build() {
      specimen = Specimen.steppedShaft(segments).checked();
    }
  }

  /** A shaft in a machine, in the same sizes. */
  @State(Scope.Benchmark)
  public static class Geared {
    @Param({"200", "2000", "20000"})
    public int segments;

    private LineShaft shaft;

    @Setup
    public void build() {
      // A long shaft is solved too few times in the warm-up for Java to compile it as it does a
      // short one.
      LineShaft shortest = new LineShaft(200);
      for (int i = 0; i < 1500; i++) {
        shortest.solve();
      }
      shaft = new LineShaft(segments);
    }
  }

  /** Gaps whose states all depend on one another. */
  @State(Scope.Benchmark)
  public static class Gapped {
    @Param({"in series", "unequal posts", "loose supports"})
    public String arrangement;

    private Specimen specimen;

    @Setup
    public void build() {
      specimen =
          switch (arrangement) {
            case "in series" -> Specimen.gapsInSeries(GAPS).checked();
            case "unequal posts" -> Specimen.unequalPosts(GAPS).checked();
            case "loose supports" -> Specimen.looseSupports(GAPS).checked();
            default -> throw new IllegalArgumentException(arrangement);
          };
    }
  }

  @Benchmark
  public Solution segments(Stepped shaft) {
    return shaft.specimen.solve();
  }

  @Benchmark
  public Solution gaps(Gapped model) {
    return model.specimen.solve();
  }

  @Benchmark
  public double[] machine(Geared model) {
    return model.shaft.solve();
  }
}
