package org.torsioncalc.table.read;

import java.util.List;
import java.util.Optional;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Action;
import org.torsioncalc.model.Fitting.Mount;
import org.torsioncalc.model.Fitting.Restraint;
import org.torsioncalc.model.Play;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Keywords;
import org.torsioncalc.table.words.Keywords.Support;
import org.torsioncalc.table.words.Keywords.Touching;

/** Reads how one row of a stations table holds its point. */
final class SupportReader {
  private final Row row;
  private final boolean shaft;
  private final Optional<Support> support;
  private final Optional<Play> contact;

  SupportReader(Row row) {
    this.row = row;
    shaft = row.action() == Action.TORSION;
    Optional<Play> asSupport = contact(Column.SUPPORT);
    if (asSupport.isPresent()) {
      row.forbidTogether(Column.SUPPORT, Column.SUPPORT_GAP);
    }
    contact = asSupport.or(() -> contact(Column.SUPPORT_GAP));
    support =
        asSupport.isPresent()
            ? Optional.empty()
            : row.read(
                Column.SUPPORT, (shaft ? Keywords.SHAFT_SUPPORTS : Keywords.BAR_SUPPORTS)::read);
  }

  private Optional<Play> contact(Column column) {
    Optional<Touching> touching =
        shaft ? Optional.empty() : Keywords.TOUCHING.find(row.text(column));
    if (touching.equals(Optional.of(Touching.AT_END))) {
      row.fault(
          column,
          Refusal.unreadable("say which side the wall is on: “touching left” or “touching right”"));
    }
    return touching.map(side -> side == Touching.LEFT ? Play.stopBehind(0) : Play.stopAhead(0));
  }

  boolean saysFree() {
    return support.equals(Optional.of(Support.FREE)) && row.value(Column.SPRING) == 0;
  }

  Mount mount() {
    return switch (support.orElse(Support.FREE)) {
      case FIXED -> shaft ? Mount.CLAMP : Mount.NONE;
      case BEARING -> Mount.BEARING;
      case HELD, FREE, STOP -> Mount.NONE;
    };
  }

  List<Restraint> restraints() {
    Column set = shaft ? Column.ROTATION : Column.DISPLACEMENT;
    double spring = row.value(Column.SPRING);
    Play play = contact.or(() -> row.read(Column.SUPPORT_GAP, this::gap)).orElse(Play.NONE);
    boolean rigid =
        support
            .map(word -> word == Support.FIXED || word == Support.HELD || word == Support.STOP)
            .orElse(contact.isPresent() && spring == 0);
    if (support.equals(Optional.of(Support.STOP)) && play.isNone() && row.isSound()) {
      row.missing(
          Column.SUPPORT_GAP,
          "a stop needs its signed Gap, or “touching left” or “touching right”");
    } else if (rigid && spring != 0) {
      row.fault(
          Column.SPRING,
          Refusal.impossible(
              "it conflicts with the "
                  + row.text(Column.SUPPORT)
                  + " support; for a sprung support leave Support empty,"
                  + " and for a spring beside a support with a gap use two rows"));
    } else if (rigid || spring != 0) {
      return List.of(new Restraint(rigid ? 0 : 1 / spring, row.value(set), play));
    } else if (row.isSound() && (row.value(set) != 0 || !play.isNone())) {
      row.fault(
          play.isNone() ? set : Column.SUPPORT_GAP,
          Refusal.unreadable(
              "it belongs to a support, and this row has none; write fixed under Support, or give a"
                  + " Spring"));
    }
    return List.of();
  }

  private Play gap(Object cell) {
    double gap = row.quantity(Column.SUPPORT_GAP, cell);
    if (shaft || gap == 0) {
      return Play.eachWay(Row.notNegative(gap));
    }
    return gap > 0 ? Play.stopAhead(gap) : Play.stopBehind(-gap);
  }
}
