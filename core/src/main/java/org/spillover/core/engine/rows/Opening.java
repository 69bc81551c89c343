package org.spillover.core.engine.rows;

import java.util.List;

/**
 * A run's first cycles, from which any run that agrees with it so far can carry on. Not to be changed.
 *
 * @param cycles the last of them
 * @param people the columns of each row at the end of that cycle
 * @param trace the values of the trace up to there
 */
public record Opening(int cycles, List<PeopleRow.Kept> people, double[] trace) {}
