package org.torsioncalc.table.read.member;

import org.jspecify.annotations.Nullable;
import org.torsioncalc.machine.Strength;
import org.torsioncalc.material.Material;
import org.torsioncalc.material.Property;
import org.torsioncalc.member.Endurance;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Keywords;

/** Reads a row's strengths and finish. A typed strength wins over its material's. */
record StrengthReader(Row row, @Nullable Material material) {
  private static final double STEEL_E_OVER_G = 2.6;

  /** Steel is known by its moduli; a row that gives none is taken to be of steel. */
  Strength read(double shearModulus, double youngs) {
    boolean typed = row.has(Column.SHEAR_MODULUS) || row.has(Column.POISSON);
    double telling =
        material != null
            ? material.get(Property.G)
            : typed ? shearModulus : youngs / STEEL_E_OVER_G;
    return new Strength(
        strength(Column.ULTIMATE, Property.ULTIMATE),
        strength(Column.YIELD, Property.YIELD),
        row.read(Column.FINISH, Keywords.FINISHES::read).orElse(null),
        row.value(Column.ENDURANCE_LIMIT),
        telling == 0 || Endurance.isSteel(telling));
  }

  /** A cell that cannot be read leaves it unknown, and not the material's. */
  private double strength(Column column, Property property) {
    double value = row.noted(column, material == null ? 0 : material.find(property).orElse(0));
    return Double.isNaN(value) ? 0 : value;
  }
}
