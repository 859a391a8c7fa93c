package org.torsioncalc.table.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Action;
import org.torsioncalc.model.Fitting;
import org.torsioncalc.model.Layout;
import org.torsioncalc.model.Member;
import org.torsioncalc.model.Place;
import org.torsioncalc.model.Segment;
import org.torsioncalc.numerics.Sums;
import org.torsioncalc.problem.Problem;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;

/**
 * The torques or forces that segments are said to carry. They stand for the loads that would cause
 * them.
 */
final class InternalLoads {
  private record Given(Row row, Column column, int segment) {}

  private final List<Given> given = new ArrayList<>();
  private final List<Given> notGiven = new ArrayList<>();

  void note(Row row, int segment, Member member) {
    Column column = row.action() == Action.TORSION ? Column.INTERNAL_TORQUE : Column.INTERNAL_FORCE;
    if (row.table().has(column)) {
      (row.has(column) ? given : notGiven).add(new Given(row, column, segment));
    }
    row.own(column)
        .ifPresent(
            own ->
                row.checkLater(
                    problem -> own.confirmOneOf(() -> carried(problem, segment, member))));
  }

  /** By the whole segment, or by the row's own member. */
  private static double[] carried(Problem problem, int segment, Member member) {
    String name = member.isCoupling() ? member.name() : member.layers().get(0).name();
    return Stream.of(
            new Place.Along(segment),
            name.isEmpty() ? new Place.Along(segment) : new Place.Named(segment, name))
        .mapToDouble(place -> problem.results().force(place).value())
        .toArray();
  }

  /**
   * A segment that carries T needs −T at its near end and +T at its far one. A support supplies its
   * own.
   */
  void addTo(Map<Place.Point, Fitting> fittings, Layout layout) {
    if (given.isEmpty()) {
      return;
    }
    Map<Integer, Double> totals = new HashMap<>();
    given.forEach(each -> totals.merge(each.segment, each.row.value(each.column), Double::sum));
    notGiven.stream()
        .filter(each -> !totals.containsKey(each.segment))
        .forEach(
            each -> each.row.missing(each.column, "give what every segment carries, if only 0"));
    totals.forEach(
        (index, total) -> {
          Segment segment = layout.segments().get(index);
          add(fittings, segment.from(), -total);
          add(fittings, segment.to(), total);
        });
    for (Given each : given) {
      double total = totals.getOrDefault(each.segment, 0.0);
      each.row.checkLater(
          problem -> {
            double actual = problem.results().force(new Place.Along(each.segment)).value();
            double greatest =
                Math.max(
                    Math.abs(total), Math.abs(problem.results().force(Place.EVERYWHERE).value()));
            if (Math.abs(actual - total) > 1e-6 * greatest) {
              each.row.fault(
                  each.column,
                  Refusal.impossible(
                      "the supports or gears do not let the segment carry that; give the applied"
                          + " loads instead"));
            }
          });
    }
  }

  private static void add(Map<Place.Point, Fitting> fittings, int station, double load) {
    Fitting old = fittings.getOrDefault(new Place.Station(station), Fitting.NONE);
    if (old.restraints().isEmpty()) {
      fittings.put(
          new Place.Station(station),
          new Fitting(
              Sums.of(old.load(), load),
              old.power(),
              old.speed(),
              old.restraints(),
              old.mount(),
              old.forces(),
              old.raiser(),
              old.inertia(),
              old.seat()));
    }
  }
}
