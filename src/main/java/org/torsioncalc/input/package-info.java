/**
 * Reads one cell as a value: a quantity, a word, a section, a material or an expression with
 * unknowns. Start at {@code Cells}. It uses {@code units}, {@code section} and {@code material}.
 */
package org.torsioncalc.input;
