/**
 * payer-spillover as a careful engineer would write it without a general engine: the yardstick for the engine's speed.
 * It takes the same inputs and fills the same trace. Every row of ages is a dense array in a plain loop that the JIT can
 * vectorise, a row is added up once a cycle, flows of zero are skipped, and a cycle allocates nothing.
 */
package org.spillover.benchmarks.byhand;
