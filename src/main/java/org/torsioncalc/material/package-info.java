/**
 * The built-in materials, read from data files and found by name. Start at {@code Materials}. It
 * uses {@code fault} and {@code text}.
 */
package org.torsioncalc.material;
