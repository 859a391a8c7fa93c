/**
 * Lays a sample out and writes it as a flat OpenDocument file, with its charts and drawings. Start
 * at {@code Sample}.
 */
package org.torsioncalc.tools.samples.layout;
