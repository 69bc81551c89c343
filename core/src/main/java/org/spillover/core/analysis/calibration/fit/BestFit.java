package org.spillover.core.analysis.calibration.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The answer of a calibration's search. It is stored with its runs, so its packed form never changes.
 *
 * @param candidate the values found, and after them anything that the search notes about each
 * @param runsTried how many candidates the search ran
 */
public record BestFit(double[] candidate, int runsTried, boolean converged) {
    public static BestFit unpack(double[] packed) {
        int size = packed.length - 2;
        return new BestFit(Arrays.copyOf(packed, size), (int) packed[size], packed[size + 1] == 1);
    }

    public double[] pack() {
        return DoubleStream.concat(DoubleStream.of(candidate), DoubleStream.of(runsTried, converged ? 1 : 0))
                .toArray();
    }
}
