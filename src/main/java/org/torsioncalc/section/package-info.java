/**
 * Cross-sections and their constants in torsion, one class for each shape. Start at {@code
 * Section}; {@code Shape} lists those that text can name. It uses {@code fault} and {@code text}.
 */
package org.torsioncalc.section;
