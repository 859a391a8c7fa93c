package org.torsioncalc.table.read.member;

import org.torsioncalc.fault.Refusal;
import org.torsioncalc.model.Layer;
import org.torsioncalc.model.Member;
import org.torsioncalc.numerics.Quadrature;
import org.torsioncalc.section.Round;
import org.torsioncalc.section.Section;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;

/**
 * Checks what the user worked out on a segment's row, such as J, against the member that was read.
 */
final class MemberFigures {
  private MemberFigures() {}

  /** The section is that of one of the {@code count} like members, at its start. */
  static void confirm(Row row, Member member, Section section, double count) {
    row.own(Column.LENGTH).ifPresent(own -> own.confirm(member::length));
    row.own(Column.POLAR_MOMENT).ifPresent(own -> own.confirm(section::torsionConstant));
    row.own(Column.AREA)
        .ifPresent(
            own -> own.confirmOneOf(() -> new double[] {section.area(), count * section.area()}));
    row.own(Column.OUTER_RADIUS).ifPresent(own -> own.confirm(() -> section.height() / 2));
    double bore = section instanceof Round round ? round.bore() : 0;
    row.own(Column.INNER_RADIUS).ifPresent(own -> own.confirm(() -> bore / 2));
    row.own(Column.WALL).ifPresent(own -> own.confirm(() -> (section.height() - bore) / 2));
    row.own(Column.STIFFNESS)
        .ifPresent(
            own ->
                own.confirmOneOf(
                    () -> {
                      if (row.lacksInput()) {
                        throw Refusal.unreadable(
                            "a row with a Stiffness is a coupling or spring, which takes no"
                                + " Diameter or Section; clear one of them");
                      }
                      Layer layer = member.layers().get(0);
                      double stiffness =
                          layer.modulus()
                              / member.length()
                              / Quadrature.integral(
                                  0, 1, s -> 1 / row.action().constant(layer.profile().at(s)));
                      return new double[] {stiffness, stiffness / count};
                    }));
  }
}
