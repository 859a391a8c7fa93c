/**
 * Writes the sample sheets, with one class for each. Start at {@code WriteSamples}. It uses {@code
 * tools.samples.layout}, and needs no office.
 */
package org.torsioncalc.tools.samples;
