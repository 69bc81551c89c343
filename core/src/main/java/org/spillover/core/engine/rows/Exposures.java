package org.spillover.core.engine.rows;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How many people met each tally of some measures in one run, in order. Tallying them again with other amounts gives
 * those measures the very bits of a whole run. Nothing changes it once its run has ended.
 */
public final class Exposures {
    /** Past this many numbers, it is given up. */
    private static final int MOST_NUMBERS = 1 << 17;

    private final BitSet measures;
    private final int[] cycleEnds;
    /** For each number, the {@linkplain Ledger#claims claim} that a total is for, or else its column's complement. */
    private int[] codes = new int[256];

    private double[] numbers = new double[256];
    private int size;
    private boolean complete = true;

    Exposures(BitSet measures, int cycles) {
        this.measures = measures;
        this.cycleEnds = new int[cycles + 1];
    }

    /** By their indices. */
    public BitSet measures() {
        return measures;
    }

    public boolean isComplete() {
        return complete;
    }

    public long bytes() {
        return (long) size * (Integer.BYTES + Double.BYTES) + (long) cycleEnds.length * Integer.BYTES;
    }

    void noteTotal(int claim, double people) {
        if (people != 0) {
            add(claim, people);
        }
    }

    /** Notes one lane's people column by column, and then the claim that they are for. */
    void noteColumns(int claim, PeopleRow row, int lane, int lanes) {
        int before = size;
        for (int column = row.from / lanes; column < row.to / lanes; column++) {
            noteTotal(~column, row.at(column * lanes + lane));
        }
        if (size > before) {
            add(claim, 0);
        }
    }

    private void add(int code, double number) {
        if (size == MOST_NUMBERS) {
            complete = false;
            return;
        }
        if (size == codes.length) {
            resize(2 * size);
        }
        codes[size] = code;
        numbers[size++] = number;
    }

    void endCycle(int cycle) {
        cycleEnds[cycle] = size;
        if (cycle == cycleEnds.length - 1) {
            resize(size);
        }
    }

    private void resize(int length) {
        codes = Arrays.copyOf(codes, length);
        numbers = Arrays.copyOf(numbers, length);
    }

    /**
     * Tallies one cycle's people again, in one lane.
     *
     * @param tallies one for each claim
     * @return false if somebody may have met an impossible amount
     */
    boolean tallyAgain(int cycle, Tally[] tallies, WorkingRows working) {
        double[] total = new double[1];
        PeopleRow row = working.gathered;
        row.clear();
        for (int i = cycle == 0 ? 0 : cycleEnds[cycle - 1]; i < cycleEnds[cycle]; i++) {
            if (codes[i] < 0) {
                row.add(~codes[i], numbers[i]);
                continue;
            }
            Tally tally = tallies[codes[i]];
            if (tally.weight.faulty) {
                return false;
            }
            if (row.isEmpty()) {
                total[0] = numbers[i];
                tally.add(total);
            } else {
                tally.add(row, working.spare);
                row.clear();
            }
        }
        return true;
    }
}
