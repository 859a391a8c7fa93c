/**
 * Records the interface that saved sheets rely on, for the tests to hold it to. Start at {@code
 * Freeze}. It uses the function catalogue and {@code tools.office}.
 */
package org.torsioncalc.tools.freeze;
