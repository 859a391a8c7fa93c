package org.torsioncalc.table.vary;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.table.find.FoundTables;
import org.torsioncalc.table.read.row.EarlierReading;

/**
 * A model with some inputs replaced.
 *
 * @param cells its tables, written out
 * @param arranged what arranging those cells gives
 * @param earlier shared with the variants that differ from it in numbers alone, if there can be any
 */
public record Variant(
    Supplier<Object[][]> cells, Supplier<FoundTables> arranged, @Nullable EarlierReading earlier) {}
