/**
 * Follows people one at a time. Start at {@link org.spillover.core.engine.individual.IndividualSimulator}.
 *
 * <ul>
 *   <li>{@code People} are columns of arrays, kept in {@code Group}s by state. A {@code Vector} works a term out for a
 *       whole group in one loop, a {@code Move} takes people to their new state, and the {@code Ledger} gathers the trace.
 *   <li>In cycles, a {@code StepRunner} counts people, and then has {@code Exits} and {@code Entrants} move them.
 *   <li>In continuous time, the {@code EventRunner} has each {@code Cause} compete to end a group's {@code Stays}, and
 *       each {@code Reward} accrue over them.
 * </ul>
 *
 * <p>Each loop over people is a small method of its own. Most studies end within seconds, and the JIT would take longer
 * than that over a few large ones.
 */
package org.spillover.core.engine.individual;
