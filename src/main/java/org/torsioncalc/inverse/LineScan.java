package org.torsioncalc.inverse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Samples a model along one unknown, by the coordinate of its {@link SearchRange}, and finds the
 * troughs of a result.
 *
 * <p>It takes all plausible sizes, and then closes in on the edges of the values that make a model.
 * Brent's methods do the rest, here and in {@link LineRoots}. They need no slopes, so a kink does
 * no harm.
 */
final class LineScan {
  private static final int PER_DECADE = 4;
  private static final int HALVINGS_AT_AN_EDGE = 28;
  static final double NOISE = 1e-11;

  private final SearchRange range;
  private final DoubleFunction<Optional<Trial>> model;
  private final Map<Double, Optional<Trial>> tried = new HashMap<>();
  private final NavigableSet<Double> samples = new TreeSet<>();

  LineScan(SearchRange range, DoubleFunction<Optional<Trial>> model) {
    this.range = range;
    this.model = model;
    samples.addAll(range.grid(PER_DECADE));
    if (samples.stream().filter(sample -> at(sample).isPresent()).count() < 2) {
      samples.addAll(range.grid(6 * PER_DECADE));
    }
    List<Double> grid = List.copyOf(samples);
    for (int i = 1; i < grid.size(); i++) {
      double low = grid.get(i - 1);
      double high = grid.get(i);
      if (at(low).isPresent() != at(high).isPresent() && !(isRemote(low) && isRemote(high))) {
        approachEdge(at(low).isPresent() ? low : high, at(low).isPresent() ? high : low);
      }
    }
  }

  Optional<Trial> at(double coordinate) {
    return tried.computeIfAbsent(
        coordinate + 0.0, unused -> model.apply(range.value(coordinate) + 0.0));
  }

  boolean isRemote(double coordinate) {
    return range.isRemote(range.value(coordinate));
  }

  boolean allows(double coordinate) {
    return range.allows(range.value(coordinate));
  }

  private void approachEdge(double valid, double invalid) {
    lastWhere(
        valid,
        invalid,
        HALVINGS_AT_AN_EDGE,
        point -> {
          boolean makesModel = at(point).isPresent();
          if (makesModel) {
            samples.add(point);
          }
          return makesModel;
        });
  }

  /** By bisection, from a point where something holds towards one where it does not. */
  static double lastWhere(double from, double towards, int halvings, DoublePredicate holds) {
    double inside = from;
    double outside = towards;
    for (int i = 0; i < halvings; i++) {
      double middle = (inside + outside) / 2;
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Stretches of neighbouring samples that all make a model. */
  List<List<Double>> runs() {
    List<List<Double>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (double sample : samples) {
      if (at(sample).isPresent()) {
        runs.get(runs.size() - 1).add(sample);
      } else {
        runs.add(new ArrayList<>());
      }
    }
    runs.removeIf(List::isEmpty);
    return runs;
  }

  DoubleUnaryOperator along(ToDoubleFunction<Trial> figure) {
    return coordinate -> at(coordinate).map(figure::applyAsDouble).orElse(Double.NaN);
  }

  /** The lowest point near a sample that is lower than both its neighbours. */
  Optional<Double> trough(List<Double> points, int index, DoubleUnaryOperator function) {
    double here = function.applyAsDouble(points.get(index));
    double lower =
        Math.min(
            function.applyAsDouble(points.get(index - 1)),
            function.applyAsDouble(points.get(index + 1)));
    if (!(lower - here > NOISE * Math.abs(lower))) {
      return Optional.empty();
    }
    return Optional.of(
            new BrentOptimizer(1e-12, 1e-16)
                .optimize(
                    new MaxEval(1000),
                    GoalType.MINIMIZE,
                    new UnivariateObjectiveFunction(
                        coordinate ->
                            at(coordinate).isPresent()
                                ? function.applyAsDouble(coordinate)
                                : lower),
                    new SearchInterval(
                        points.get(index - 1), points.get(index + 1), points.get(index)))
                .getPoint())
        .filter(point -> at(point).isPresent());
  }

  /** Each place, away from the ends, where a figure is lower than on both sides. */
  List<Trial> troughs(ToDoubleFunction<Trial> figure) {
    List<Trial> troughs = new ArrayList<>();
    for (List<Double> run : runs()) {
      for (int i = 1; i < run.size() - 1; i++) {
        trough(run, i, along(figure)).flatMap(this::at).ifPresent(troughs::add);
      }
    }
    return troughs;
  }

  /** All the samples that make a model. */
  List<Trial> samples() {
    return samples.stream().flatMap(sample -> at(sample).stream()).toList();
  }
}
