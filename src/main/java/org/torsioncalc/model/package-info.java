/**
 * Shafts and bars as a network for the solver, and their results. Start at {@code Model}, which
 * {@code Assembly} turns into links; {@code Solution} solves those, and {@code Results} reads it at
 * a {@code Place}. It uses {@code solver}, {@code section}, {@code member} and {@code machine}.
 */
package org.torsioncalc.model;
