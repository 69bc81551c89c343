package org.spillover.events;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/**
 * Consecutive cycles of consecutive runs, undiscounted. Quick runs come whole, many to a record; a slow or very large
 * run comes in slices. The arrays are taken over, not copied, and nobody may write to them.
 *
 * @param firstCycle counts from 0, the start
 * @param width the columns of one cycle, as in the study's trace layout
 * @param values [run][cycle][column]
 * @param solved empty, or for each run what it solved for; sent with its last cycle
 */
public record Cycles(
        UUID study,
        long firstRun,
        int runs,
        int firstCycle,
        int cycles,
        int width,
        double[] values,
        List<double[]> solved)
        implements Event {

    /** How many values fit in a record, with room to spare under a broker's default limit of 1 MiB. */
    public static final int MOST_VALUES = 112_000;

    public Cycles {
        if (firstRun < 0 || runs < 1 || firstCycle < 0 || cycles < 1 || width < 1) {
            throw new IllegalArgumentException("A run, cycle or width is out of range");
        }
        if (values.length != (double) runs * cycles * width) {
            throw new IllegalArgumentException(
                    values.length + " values do not make " + runs + " runs of " + cycles + " cycles by " + width);
        }
        if (!solved.isEmpty() && solved.size() != runs) {
            throw new IllegalArgumentException(solved.size() + " solutions do not suit " + runs + " runs");
        }
        solved = List.copyOf(solved);
    }

    @Override
    public String topic() {
        return Topics.CYCLE_EVENTS;
    }

    /** A study's cycles spread over the partitions, while a run's slices stay in order. */
    @Override
    public String key() {
        return study + "/" + firstRun;
    }

    /** A copy of one run's values, [cycle][column]. The index counts from 0 within this event. */
    public double[] valuesOf(int index) {
        return Arrays.copyOfRange(values, index * cycles * width, (index + 1) * cycles * width);
    }

    /** What one run solved for; empty for an ordinary run. */
    public double[] solvedOf(int index) {
        return solved.isEmpty() ? new double[0] : solved.get(index).clone();
    }
}
