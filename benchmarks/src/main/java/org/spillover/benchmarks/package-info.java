/** Measures the speed targets. Each is a ratio of two timings made in one run, so it holds from machine to machine. */
package org.spillover.benchmarks;
