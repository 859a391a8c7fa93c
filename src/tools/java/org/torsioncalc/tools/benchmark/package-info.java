/** The benchmarks behind docs/speed.md. Start at {@code CalcBenchmark}. */
package org.torsioncalc.tools.benchmark;
