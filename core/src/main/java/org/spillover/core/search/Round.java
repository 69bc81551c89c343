package org.spillover.core.search;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One round of a search: the trials that can be made side by side, and all that the search remembers of earlier
 * rounds. A round without trials is the last. Only the search's own {@link Rounds} can read its arrays, and nobody may
 * change them.
 *
 * @param number counted from 0
 * @param progress roughly how much of the search is done, from 0 to 1
 */
public record Round(int number, double progress, double[] state, List<double[]> trials) {
    private static final int FORMAT = 1;

    public Round {
        trials = List.copyOf(trials);
    }

    public static Round first(double[] state, List<double[]> trials) {
        return new Round(0, 0, state, trials);
    }

    public Round followedBy(double progressThen, double[] stateThen, List<double[]> trialsThen) {
        return new Round(number + 1, progressThen, stateThen, trialsThen);
    }

    public Round endedBy(double[] finalState) {
        return followedBy(1, finalState, List.of());
    }

    public boolean isLast() {
        return trials.isEmpty();
    }

    /** For storing and sending. {@link #fromBytes} gives back every bit. */
    public byte[] toBytes() {
        int doubles = 1
                + state.length
                + trials.stream().mapToInt(trial -> trial.length).sum();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (4 + trials.size()) + Double.BYTES * doubles);
        bytes.putInt(FORMAT).putInt(number).putDouble(progress).putInt(trials.size());
        put(state, bytes);
        trials.forEach(trial -> put(trial, bytes));
        return bytes.array();
    }

    public static Round fromBytes(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        int format = bytes.getInt();
        if (format != FORMAT) {
            throw new IllegalArgumentException("A round of format " + format + " needs a newer version of Spillover");
        }
        int number = bytes.getInt();
        double progress = bytes.getDouble();
        int trials = bytes.getInt();
        double[] state = take(bytes);
        return new Round(
                number,
                progress,
                state,
                Stream.generate(() -> take(bytes)).limit(trials).toList());
    }

    private static void put(double[] values, ByteBuffer bytes) {
        bytes.putInt(values.length);
        for (double value : values) {
            bytes.putDouble(value);
        }
    }

    private static double[] take(ByteBuffer bytes) {
        double[] values = new double[bytes.getInt()];
        Arrays.setAll(values, at -> bytes.getDouble());
        return values;
    }
}
