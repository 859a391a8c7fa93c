/**
 * Solves a network of links and gaps with one freedom at each node, which serves shafts, gears and
 * bars alike. Start at {@code Network} and {@code Link}. It uses {@code numerics}.
 */
package org.torsioncalc.solver;
