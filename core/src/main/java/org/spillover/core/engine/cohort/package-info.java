/**
 * The cohort engine: finds what runs have in common, and has {@link org.spillover.core.engine.rows} move people for the
 * rest. Start at {@link org.spillover.core.engine.cohort.CohortSimulator}.
 */
package org.spillover.core.engine.cohort;
