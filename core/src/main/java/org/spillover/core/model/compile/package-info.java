/**
 * Turns a model's hazards into probabilities in one cycle, for the cohort engine alone. Start at
 * {@link org.spillover.core.model.compile.CohortProgram}.
 */
package org.spillover.core.model.compile;
