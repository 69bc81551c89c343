/**
 * Runs a model. People live in {@link org.spillover.core.engine.Row}s, short arrays that every operation sweeps in one
 * loop; {@link org.spillover.core.engine.Columns} decides what runs along them. All is laid out when a simulator is
 * made, and a cycle allocates nothing.
 */
package org.spillover.core.engine;
