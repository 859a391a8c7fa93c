/**
 * Words, figures, formulas for people to read, and the rows of data files. Start at {@code Words}.
 * It uses nothing else.
 */
package org.torsioncalc.text;
