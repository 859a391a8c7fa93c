/**
 * Roots, peaks, integrals and sums, to the last digits. Start at {@code Roots} or {@code
 * Quadrature}. It uses Hipparchus, and knows nothing of shafts.
 */
package org.torsioncalc.numerics;
