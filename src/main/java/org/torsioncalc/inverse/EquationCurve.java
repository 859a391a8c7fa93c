package org.torsioncalc.inverse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model as a function of one free unknown, while the equations decide the others. Of several ways
 * to meet them, it takes the one of least cost.
 */
final class EquationCurve implements DoubleFunction<Optional<Trial>> {
  /** Few, as the neighbouring point of the curve is mostly a good start. */
  private static final int POINTS = 12;

  private static final int STARTS = 2;

  private final Conditions conditions;
  private final int free;
  private final ToDoubleFunction<Trial> cost;
  private final List<SearchRange> others;
  private final NavigableMap<Double, double[]> known = new TreeMap<>();

  EquationCurve(
      List<SearchRange> ranges, Conditions conditions, int free, ToDoubleFunction<Trial> cost) {
    this.conditions = conditions;
    this.free = free;
    this.cost = cost;
    others = new ArrayList<>(ranges);
    others.remove(free);
  }

  @Override
  public Optional<Trial> apply(double value) {
    Function<double[], Optional<Trial>> inner =
        rest ->
            conditions.at(
                IntStream.rangeClosed(0, others.size())
                    .mapToDouble(i -> i == free ? value : rest[i < free ? i : i - 1])
                    .toArray());
    List<Trial> roots = others.size() == 1 ? rootsOfOne(inner) : rootsOfTwo(value, inner);
    Optional<Trial> best =
        Trial.positiveFirst(roots).stream()
            .min(
                Comparator.comparing((Trial trial) -> !conditions.keepsLimits(trial))
                    .thenComparingDouble(cost));
    best.ifPresent(
        trial ->
            known.put(
                value,
                IntStream.rangeClosed(0, others.size())
                    .filter(i -> i != free)
                    .mapToDouble(i -> trial.unknowns()[i])
                    .toArray()));
    return best;
  }

  private List<Trial> rootsOfOne(Function<double[], Optional<Trial>> inner) {
    LineScan scan = new LineScan(others.get(0), other -> inner.apply(new double[] {other}));
    return new LineRoots(scan).of(conditions.equations().get(0));
  }

  private List<Trial> rootsOfTwo(double value, Function<double[], Optional<Trial>> inner) {
    List<Integer> equations = conditions.equations();
    return Stream.of(known.floorEntry(value), known.ceilingEntry(value))
        .filter(Objects::nonNull)
        .flatMap(
            near -> new ManyStarts(others, inner, 0).rootNear(equations, near.getValue()).stream())
        .findFirst()
        .map(List::of)
        .orElseGet(() -> new ManyStarts(others, inner, POINTS).roots(equations, STARTS));
  }
}
