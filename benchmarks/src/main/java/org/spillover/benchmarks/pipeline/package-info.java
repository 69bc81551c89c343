/** The benchmarks that need the whole system: each starts its own {@code spillover up} on a temporary folder. */
package org.spillover.benchmarks.pipeline;
