package org.spillover.scenario.searches;

import java.nio.ByteBuffer;
import java.util.SortedMap;
import java.util.TreeMap;

/** A round's results as they are stored: for each, its trial's number, its length and every bit of its values. */
final class TrialResults {
    private TrialResults() {}

    static byte[] write(SortedMap<Long, double[]> results) {
        ByteBuffer bytes = ByteBuffer.allocate(results.values().stream()
                .mapToInt(values -> Long.BYTES + Integer.BYTES + values.length * Double.BYTES)
                .sum());
        results.forEach(
                (trial, values) -> bytes.putLong(trial).putInt(values.length).put(pack(values)));
        return bytes.array();
    }

    static SortedMap<Long, double[]> read(byte[] stored) {
        SortedMap<Long, double[]> results = new TreeMap<>();
        for (ByteBuffer bytes = ByteBuffer.wrap(stored); bytes.hasRemaining(); ) {
            long trial = bytes.getLong();
            byte[] values = new byte[bytes.getInt() * Double.BYTES];
            bytes.get(values);
            results.put(trial, unpack(values));
        }
        return results;
    }

    static byte[] pack(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    static double[] unpack(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }
}
