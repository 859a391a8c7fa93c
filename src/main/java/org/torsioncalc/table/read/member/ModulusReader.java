package org.torsioncalc.table.read.member;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.fault.Refusal;
import org.torsioncalc.input.MaterialEntry;
import org.torsioncalc.material.Material;
import org.torsioncalc.material.Property;
import org.torsioncalc.model.Action;
import org.torsioncalc.table.read.row.Row;
import org.torsioncalc.table.words.Column;
import org.torsioncalc.table.words.Header;
import org.torsioncalc.text.Figures;
import org.torsioncalc.text.Words;
import org.torsioncalc.units.Quantity;

/** Reads a row's material and moduli, and cautions where they do not go together. */
final class ModulusReader {
  /** The published values for one family of metals lie within this factor. */
  private static final double SAME_METAL = 1.35;

  /** In Pa. Of the usual metals, steel has the highest G and tungsten carbide the highest E. */
  private static final double HIGHEST_G = 100e9;

  private static final double HIGHEST_E = 700e9;

  /** In Pa; below that of soft rubber. */
  private static final double LOWEST = 1e5;

  /** In Pa: G of steel and of aluminium, which no common material has as its E. */
  private static final double[][] SURELY_G = {{75e9, 86e9}, {24e9, 29e9}};

  /** What a plain modulus may be in: Pa, MPa, GPa, psi and ksi. */
  private static final double[] PLAIN_UNITS = {1, 1e6, 1e9, 6894.757, 6894757};

  /** In Pa: stiffer than rubber, and softer than plastics. */
  private static final double[] THOUSANDTH_OF_METALS = {15e6, 250e6};

  private final Row row;
  private final boolean shaft;
  private final @Nullable Material material;

  ModulusReader(Row row) {
    this.row = row;
    shaft = row.action() == Action.TORSION;
    boolean typed =
        shaft
            ? row.has(Column.SHEAR_MODULUS)
                || (row.has(Column.YOUNGS_MODULUS) && row.has(Column.POISSON))
            : row.has(Column.YOUNGS_MODULUS);
    material =
        row.read(
                Column.MATERIAL,
                cell -> typed ? listed(cell) : Optional.of(MaterialEntry.read(cell)))
            .flatMap(found -> found)
            .orElse(null);
    if (material != null) {
      row.countMaterial();
    }
  }

  /**
   * Beside a typed modulus, a name that is not listed is only a label; so is any name beside a
   * plain one.
   */
  private Optional<Material> listed(Object cell) {
    Column modulus =
        shaft && row.has(Column.SHEAR_MODULUS) ? Column.SHEAR_MODULUS : Column.YOUNGS_MODULUS;
    try {
      return row.cell(modulus) instanceof Double && row.unit(modulus) == null
          ? Optional.empty()
          : Optional.of(MaterialEntry.read(cell));
    } catch (Refusal unlisted) {
      return Optional.empty();
    }
  }

  /** Null if the row names none that is listed. */
  @Nullable Material material() {
    return material;
  }

  /** Zero if a shaft's row does not give it. */
  double youngs() {
    return row.has(Column.YOUNGS_MODULUS)
        ? typed(Column.YOUNGS_MODULUS, Property.E)
        : fromMaterial(Column.YOUNGS_MODULUS, Property.E, !shaft);
  }

  /** A typed value wins over one from E and Poisson's ratio, and that over the material's. */
  double shear(double youngs) {
    double poisson = row.value(Column.POISSON);
    if (poisson > 0.5) {
      row.fault(Column.POISSON, Refusal.impossible("Poisson's ratio cannot exceed 0.5"));
    }
    double derived = row.has(Column.POISSON) ? youngs / (2 * (1 + poisson)) : 0;
    if (!row.has(Column.SHEAR_MODULUS)) {
      return derived > 0 ? derived : fromMaterial(Column.SHEAR_MODULUS, Property.G, true);
    }
    double typed = typed(Column.SHEAR_MODULUS, Property.G);
    if (row.has(Column.YOUNGS_MODULUS)
        && typed > 0
        && (derived > 0 ? differ(typed, derived) : youngs > 0 && youngs < 1.9 * typed)) {
      row.caution(
          Column.SHEAR_MODULUS, "it does not fit the row's E, as G = E/(2·(1 + ν)); check both");
    }
    return typed;
  }

  private double fromMaterial(Column column, Property property, boolean needed) {
    if (material != null || !needed || row.has(Column.MATERIAL)) {
      return material == null ? 0 : material.get(property);
    }
    return 1e11 * row.standIn(column, "give " + column.title() + " or a Material");
  }

  /** A material's name may stand in the cell itself. */
  private double typed(Column column, Property property) {
    return row.read(
            column,
            cell -> {
              Quantity modulus = MaterialEntry.stress(cell, property, row.unit(column));
              if (modulus.value() <= 0) {
                throw Refusal.impossible("it must be above zero");
              }
              doubt(column, property, modulus).ifPresent(doubt -> row.caution(column, doubt));
              return row.count(column, modulus);
            })
        .orElse(0.0);
  }

  private Optional<String> doubt(Column column, Property property, Quantity modulus) {
    double value = modulus.value();
    boolean shear = property == Property.G;
    if (material != null && modulus.unit() != null) {
      return differ(value, material.get(property))
          ? Optional.of(
              "it is used, but "
                  + material.name()
                  + " has "
                  + column.title()
                  + " near "
                  + Figures.of(material.get(property) / 1e9, 3)
                  + " GPa; correct the modulus, its unit or the material")
          : Optional.empty();
    }
    if (modulus.unit() != null && (value < LOWEST || value > HIGHEST_E)) {
      return Optional.of("no usual material has such a modulus; check its unit");
    }
    if (modulus.unit() != null
        && !row.has(Column.MATERIAL)
        && value > THOUSANDTH_OF_METALS[0]
        && value < THOUSANDTH_OF_METALS[1]) {
      return Optional.of(
          "it is a thousandth of a metal's modulus; check whether its unit should be GPa or Msi,"
              + " and if not, name the Material");
    }
    Header header = row.table().get(column).header();
    if (shear
        && header.columns().contains(Column.YOUNGS_MODULUS)
        && !row.has(Column.YOUNGS_MODULUS)
        && !isSurelyG(modulus)) {
      return Optional.of(
          Words.quote(header.name())
              + " is read as the shear modulus; head it G if it is, or else E and add a column"
              + " Poisson");
    }
    return shear && modulus.unit() != null && value > HIGHEST_G
        ? Optional.of(
            "it is above the G of any usual metal, and looks like E; if it is E, head it so and add"
                + " a column Poisson")
        : Optional.empty();
  }

  private static boolean isSurelyG(Quantity modulus) {
    return DoubleStream.of(modulus.unit() == null ? PLAIN_UNITS : new double[] {1})
        .map(unit -> unit * modulus.value())
        .anyMatch(
            value -> Stream.of(SURELY_G).anyMatch(range -> value >= range[0] && value <= range[1]));
  }

  private static boolean differ(double one, double other) {
    return one > SAME_METAL * other || other > SAME_METAL * one;
  }
}
