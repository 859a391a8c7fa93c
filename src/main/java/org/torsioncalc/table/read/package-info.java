/**
 * Reads the rows of the tables into a problem, gathering every fault on the way. Start at {@code
 * ModelReader}. It uses its two folders, {@code table.find} and {@code problem}.
 */
package org.torsioncalc.table.read;
