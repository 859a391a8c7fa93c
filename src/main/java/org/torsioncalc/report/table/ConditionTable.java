package org.torsioncalc.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.torsioncalc.inverse.Relation;
import org.torsioncalc.problem.Design;
import org.torsioncalc.report.SolvedModel;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Unit;

/**
 * A model's conditions as rows under headers. Each has its own measure, so its unit stands in the
 * last column.
 */
public final class ConditionTable {
  private ConditionTable() {}

  public static Object[][] of(SolvedModel solved) {
    List<Object[]> rows = new ArrayList<>();
    rows.add(new Object[] {"Condition", "Result", "Value", "Share used", "Governs", "Unit"});
    boolean ownUnits =
        solved.units().equals(solved.problem().presentation()) && solved.units().shown().hasUnits();
    for (Design.Condition condition : solved.problem().design().conditions()) {
      Unit unit = ownUnits ? condition.unit() : solved.units().shown().unit(condition.measure());
      OptionalDouble share = condition.share();
      rows.add(
          new Object[] {
            condition.text(),
            Double.isFinite(condition.result()) ? condition.result() / unit.factor() : "",
            condition.relation().isAim() ? "" : condition.value() / unit.factor(),
            share.isPresent() ? share.getAsDouble() : "",
            !condition.holds() ? "fails" : condition.governs() ? "yes" : "no",
            unit.symbol()
          });
    }
    return rows.toArray(new Object[0][]);
  }

  /** For a page, whose columns are too narrow for a whole condition. */
  public static Object[][] inNarrowColumns(SolvedModel solved) {
    Object[][] wide = of(solved);
    List<Object[]> rows = new ArrayList<>();
    rows.add(new Object[] {"Require", "Is", "Value", "Result", "Unit", "Share used", "Governs"});
    for (Design.Condition condition : solved.problem().design().conditions()) {
      Object[] row = wide[rows.size()];
      String is =
          condition.relation() == Relation.EQUAL
              ? "equal to"
              : Words.lower(condition.relation().name()).replace('_', ' ');
      rows.add(new Object[] {condition.required(), is, row[2], row[1], row[5], row[3], row[4]});
    }
    return rows.toArray(new Object[0][]);
  }
}
