/**
 * Follows people one at a time, in cycles or in continuous time. People are columns of arrays, and each term is worked
 * out for a whole group of them in one loop. Start at {@link org.spillover.core.engine.individual.IndividualSimulator}.
 */
package org.spillover.core.engine.individual;
