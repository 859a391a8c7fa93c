package org.torsioncalc.solver;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** Double-double numbers in flat arrays, so that a long model stays compact in the caches. */
final class WideVector {
  // One array of both would, for the longest models, be too large for a small heap's fast path.
  private double[] high;
  private double[] low;

  WideVector(int size) {
    high = new double[size];
    low = new double[size];
  }

  static WideVector of(double[] values) {
    WideVector vector = new WideVector(values.length);
    System.arraycopy(values, 0, vector.high, 0, values.length);
    return vector;
  }

  int size() {
    return high.length;
  }

  void resize(int size) {
    high = Arrays.copyOf(high, size);
    low = Arrays.copyOf(low, size);
  }

  DD get(int index) {
    return DD.ofSum(high[index], low[index]);
  }

  double rounded(int index) {
    return high[index];
  }

  double[] rounded() {
    return high.clone();
  }

  void set(int index, DD value) {
    high[index] = value.hi();
    low[index] = value.lo();
  }

  void add(int index, DD value) {
    set(index, get(index).add(value));
  }
}
