/**
 * Solves Prandtl's equation by finite elements, to measure the errors of the sections' formulas.
 * Start at {@code SectionErrors}. It uses {@code section}.
 */
package org.torsioncalc.tools.prandtl;
