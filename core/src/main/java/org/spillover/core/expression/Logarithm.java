package org.spillover.core.expression;

import java.util.stream.IntStream;

/**
 * The natural logarithm, with the same bits on every machine. Each waiting time in continuous time takes one, and
 * {@link StrictMath#log} is a native call. This looks up the nearest of 128 steps in each octave, and expands the rest.
 */
public final class Logarithm {
    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int FINER_BITS = 52 - STEP_BITS;
    private static final double LOG_TWO = StrictMath.log(2);
    private static final double[] OF_STEPS = IntStream.range(0, STEPS)
            .mapToDouble(step -> StrictMath.log(1 + (double) step / STEPS))
            .toArray();

    private Logarithm() {}

    public static double of(double x) {
        if (!(x > 1e-300 && x < 1e300)) {
            return StrictMath.log(x);
        }
        long step = (Double.doubleToRawLongBits(x) + (1L << (FINER_BITS - 1))) >> FINER_BITS;
        double nearest = Double.longBitsToDouble(step << FINER_BITS);
        double r = (x - nearest) / nearest;
        double square = r * r;
        double rest = r + square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25 - square * (1.0 / 6)));
        int octave = (int) (step >> STEP_BITS) - 1023;
        return octave * LOG_TWO + OF_STEPS[(int) step & (STEPS - 1)] + rest;
    }
}
