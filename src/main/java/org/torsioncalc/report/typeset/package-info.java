/**
 * Sets worked steps as mathematics: rounds their numbers so that they add up, lowers subscripts and
 * aligns the rows. Start at {@code StepWriter}. It knows nothing of models but their units.
 */
package org.torsioncalc.report.typeset;
