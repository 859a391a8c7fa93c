/**
 * Text to a quantity and back, the same in every locale. Start at {@code Quantity}, which reads a
 * {@code Numeral} and asks {@code Units} for its unit. It uses {@code fault} and {@code text}.
 */
package org.torsioncalc.units;
