/**
 * One row of a table as the readers see it: its quantities, their units, and its faults with their
 * places. Start at {@code Row}. It uses {@code table.find} and {@code input}.
 */
package org.torsioncalc.table.read.row;
