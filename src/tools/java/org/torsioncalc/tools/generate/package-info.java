/**
 * Writes the files that follow from the function catalogue, and the reference that the menu opens.
 * Start at {@code Generated}. It needs no office.
 */
package org.torsioncalc.tools.generate;
