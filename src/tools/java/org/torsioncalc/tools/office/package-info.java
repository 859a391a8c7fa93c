/**
 * Starts and drives a LibreOffice on a private profile, for the tools and the tests. Start at
 * {@code Office}.
 */
package org.torsioncalc.tools.office;
