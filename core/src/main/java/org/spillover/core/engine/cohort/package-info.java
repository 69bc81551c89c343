/**
 * Runs a model as a cohort. People live in {@link org.spillover.core.engine.cohort.PeopleRow}s, short arrays that every
 * operation sweeps in one loop; {@link org.spillover.core.engine.cohort.Columns} decides what runs along them. All is
 * laid out when a simulator is made, and a cycle allocates nothing.
 */
package org.spillover.core.engine.cohort;
