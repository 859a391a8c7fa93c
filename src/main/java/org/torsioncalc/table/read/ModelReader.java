package org.torsioncalc.table.read;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Once;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Action;
import org.torsioncalc.model.Assembly;
import org.torsioncalc.model.Layout;
import org.torsioncalc.model.Model;
import org.torsioncalc.problem.AbsentInputs;
import org.torsioncalc.problem.Locator;
import org.torsioncalc.problem.Names;
import org.torsioncalc.problem.Problem;
import org.torsioncalc.solver.Mobility;
import org.torsioncalc.table.find.Findings;
import org.torsioncalc.table.find.FoundTables;
import org.torsioncalc.table.find.Table;
import org.torsioncalc.table.read.row.ReadingState;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.TableKind;
import org.torsioncalc.text.Words;

/** Turns arranged tables into a problem, or refuses with every fault that it can find. */
public final class ModelReader {
  private static final int MOST_SEGMENTS = 20_000;
  private static final int MOST_STATION_ROWS = 100_000;

  private final FoundTables found;
  private final Findings findings;
  private final ReadingState reading;
  private final Names names = new Names();

  private ModelReader(FoundTables found, int guess) {
    this.found = found;
    findings = found.findings().copy();
    reading = new ReadingState(found.action(), findings, guess);
  }

  public static Problem read(FoundTables found) {
    return new ModelReader(found, 1).read();
  }

  private Problem read() {
    requireWithin(rows(TableKind.SEGMENTS), MOST_SEGMENTS, "segments");
    requireWithin(rows(TableKind.GEARS), MOST_SEGMENTS, "gear meshes");
    requireWithin(rows(TableKind.STATIONS), MOST_STATION_ROWS, "rows of stations");
    if (rows(TableKind.SEGMENTS) == 0) {
      findings.fault(
          Refusal.unreadable(
              "the range holds no table of segments; select it with its headers, such as Segment,"
                  + " Length, "
                  + (found.action() == Action.TORSION ? "Diameter and G" : "Area and E")));
      findings.requireNoFault();
    }
    int before = findings.faultCount();
    InternalLoads internal = new InternalLoads();
    SegmentReader segments = new SegmentReader(names, internal);
    each(TableKind.SEGMENTS, segments::read);
    reading.require(input -> !input.row().isSound());
    boolean headersSound =
        found.tables().stream()
            .allMatch(table -> table.isSound() || table.kind() == TableKind.STATIONS);
    each(TableKind.GEARS, row -> GearReader.addIdlers(row, names));
    Locator locator = headersSound && findings.faultCount() == before ? locator(segments) : null;
    PointReader points =
        new PointReader(names, locator, headersSound && segments.knowsAllStations());
    StationReader stations = new StationReader(points);
    each(TableKind.STATIONS, stations::read);
    GearReader gears = new GearReader(points);
    each(TableKind.GEARS, gears::read);
    if (locator != null && findings.faultCount() == 0) {
      gears.requireIdlersUsed(stations.fittings().keySet());
      internal.addTo(stations.fittings(), locator.layout());
    }
    reading.require(input -> points.measures() && input.column() == Column.LENGTH);
    reading.units().requireUnmixed(findings);
    findings.requireNoFault();
    requireWithin(points.cuts(), MOST_SEGMENTS, "points within segments");
    Locator located = Objects.requireNonNull(locator);
    return checked(
        new Assembly(
            new Model(found.action(), located.layout(), stations.fittings(), gears.meshes())),
        located);
  }

  private Problem checked(Assembly assembly, Locator locator) {
    boolean indeterminate = !reading.absent().isEmpty() && isIndeterminate(assembly);
    reading.require(input -> indeterminate);
    findings.requireNoFault();
    Problem problem =
        new Problem(
            assembly, locator, reading.units().presentation(), findings::notes, absentInputs());
    reading.laterChecks().forEach(check -> check.accept(problem));
    findings.requireNoFault();
    return problem;
  }

  /** With every gap closed, since whether one closes depends on the stiffnesses too. */
  private static boolean isIndeterminate(Assembly assembly) {
    Model model = assembly.model();
    return new Mobility(model.nodes().size(), assembly.links(), link -> true).redundants() > 0
        || model.layout().segments().stream().anyMatch(segment -> segment.layers().count() > 1);
  }

  private @Nullable AbsentInputs absentInputs() {
    List<String> titles =
        reading.absent().stream().map(input -> input.column().title()).distinct().toList();
    return titles.isEmpty()
        ? null
        : new AbsentInputs(
            Words.list(titles, "or"),
            reading.lacksLength(),
            new Once<>(() -> new ModelReader(found, 2).read()));
  }

  private @Nullable Locator locator(SegmentReader segments) {
    try {
      Layout layout = new Layout(names.stations(), segments.segments());
      if (found.action() == Action.TORSION) {
        layout.requireLengthsAgree();
      }
      return new Locator(names, layout);
    } catch (Refusal refusal) {
      findings.fault(refusal);
      reading.require(input -> true);
      return null;
    }
  }

  private void each(TableKind kind, Consumer<Row> reader) {
    for (Table table : found.of(kind)) {
      for (int row = 0; row < table.size(); row++) {
        reader.accept(new Row(table, row, reading));
      }
    }
  }

  private int rows(TableKind kind) {
    return found.tables().stream()
        .filter(table -> table.kind() == kind)
        .mapToInt(Table::size)
        .sum();
  }

  private static void requireWithin(int count, int limit, String things) {
    if (count > limit) {
      throw Refusal.impossible("the model has " + count + " " + things + "; the limit is " + limit);
    }
  }
}
