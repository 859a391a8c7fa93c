/**
 * Solves notched shafts by finite elements, to make and measure the tables of Kt. Start at {@code
 * NotchTables}. It uses {@code member}.
 */
package org.torsioncalc.tools.notch;
