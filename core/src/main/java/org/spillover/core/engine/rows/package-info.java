/**
 * Moves a cohort's people, who live in rows, and tallies what they earn. Start at
 * {@link org.spillover.core.engine.rows.Stepper}.
 *
 * <p>A run's bits may not depend on the others in its batch. So whatever sets the order of a sum is settled when a
 * program is laid out, and what is decided during a batch only skips zeros or picks a quicker loop for the same
 * arithmetic.
 */
package org.spillover.core.engine.rows;
