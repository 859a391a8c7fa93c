/**
 * What a shaft does beyond static torsion: wheels' forces, bending, thrust and vibration. Start at
 * {@code Bending}, or at {@code Vibration} for torsional modes. It uses {@code model} and all
 * before it.
 */
package org.torsioncalc.shaft;
