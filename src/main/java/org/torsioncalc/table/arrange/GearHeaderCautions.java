package org.torsioncalc.table.arrange;

import java.util.List;
import org.torsioncalc.input.Cells;
import org.torsioncalc.table.find.Findings;
import org.torsioncalc.table.find.FoundTables;
import org.torsioncalc.table.find.Table;
import org.torsioncalc.table.find.TableColumn;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Header;
import org.torsioncalc.table.words.TableKind;

/** Cautions where a table of gears is valid as read, but its headers may mean something else. */
final class GearHeaderCautions {
  private static final List<Column> SIZES =
      List.of(
          Column.TEETH,
          Column.MATE_TEETH,
          Column.RADIUS,
          Column.MATE_RADIUS,
          Column.PITCH_DIAMETER,
          Column.MATE_PITCH_DIAMETER);

  /** Few gears have more teeth, and few shafts turn more slowly. */
  private static final int MANY_TEETH = 150;

  private GearHeaderCautions() {}

  static void add(FoundTables found) {
    for (Table table : found.of(TableKind.GEARS)) {
      if (table.has(Column.GEAR) && table.has(Column.MATE)) {
        SIZES.stream()
            .filter(table::has)
            .forEach(size -> doubtOwner(table, size, found.findings()));
        table.columns().stream()
            .map(table::get)
            .filter(cells -> cells.header().says("pulley"))
            .findFirst()
            .filter(unused -> !table.has(Column.TYPE))
            .ifPresent(
                cells ->
                    found
                        .findings()
                        .caution(
                            cells.head(),
                            "with no Type these wheels turn opposite ways, as gears do; for a belt"
                                + " or chain, add a column Type and write belt"));
      }
    }
  }

  private static void doubtOwner(Table table, Column size, Findings findings) {
    TableColumn cells = table.get(size);
    Header header = cells.header();
    List<Header> names = List.of(table.get(Column.GEAR).header(), table.get(Column.MATE).header());
    doubtIfSpeeds(cells, findings);
    boolean ofMate = SIZES.indexOf(size) % 2 == 1;
    // A pinion is the smaller wheel, which need not be the one that drives.
    boolean otherPair =
        (isBySize(header) && names.stream().allMatch(GearHeaderCautions::isByRole))
            || (isByRole(header)
                && names.stream().anyMatch(name -> name.says("pinion"))
                && names.stream().noneMatch(GearHeaderCautions::isByRole));
    boolean otherOrder =
        table.columns().indexOf(Column.MATE) < table.columns().indexOf(Column.GEAR)
            && !isBySize(header)
            && !isByRole(header)
            && !header.says("gear")
            && names.stream().noneMatch(name -> name.says("mate") || name.says("one"));
    if (!ofMate && (otherPair || otherOrder)) {
      findings.caution(
          cells.head(),
          "it is read as belonging to the wheel under "
              + Cells.quote(table.get(Column.GEAR).head().value())
              + "; to make sure, head the columns Gear, Mate, "
              + size.title()
              + " and "
              + SIZES.get(SIZES.indexOf(size) + 1).title());
    }
  }

  private static void doubtIfSpeeds(TableColumn cells, Findings findings) {
    Header header = cells.header();
    boolean likeSpeeds =
        header.name().startsWith("n")
            || cells.values().stream()
                .anyMatch(
                    cell ->
                        cell.value() instanceof Double number
                            && (number > MANY_TEETH || number != Math.rint(number)));
    if (header.says("speed") && header.says("teeth") && likeSpeeds) {
      findings.caution(
          cells.head(),
          "it is read as a number of teeth; head it z1 or z2 if it is, and give it the unit rpm if"
              + " it is a speed");
    }
  }

  private static boolean isBySize(Header header) {
    return (header.says("pinion") || header.says("wheel"))
        && !isByRole(header)
        && !header.says("gear");
  }

  private static boolean isByRole(Header header) {
    return header.says("driver") || header.says("driven");
  }
}
