package org.spillover.core.expression;

import java.util.stream.IntStream;

/**
 * e to a power, with the same bits on every machine. Survival curves spend most of a run here, and this takes about a
 * third of {@link StrictMath#exp}'s time, from which it differs by at most two in the last place. The method is Tang's
 * (ACM TOMS 1989;15:144): split off a multiple of log(2)/128, look that up, and expand the small remainder.
 */
final class Exponential {
    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double[] POWERS_OF_TWO = IntStream.range(0, STEPS)
            .mapToDouble(step -> StrictMath.pow(2, (double) step / STEPS))
            .toArray();

    private static final double STEPS_PER_UNIT = STEPS / 0x1.62e42fefa39efp-1;
    // log(2) in two parts; the first is short, so that its multiples are exact.
    private static final double STEP_HIGH = 0x1.62e42feep-1 / STEPS;
    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;
    /** Adding this rounds to a whole number, which then stands in the low bits. */
    private static final double ROUNDER = 0x1.8p52;
    /** Within this, the result neither overflows nor loses digits. */
    private static final double ORDINARY = 700;

    private Exponential() {}

    static double of(double x) {
        if (!(Math.abs(x) < ORDINARY)) {
            return StrictMath.exp(x);
        }
        double rounded = x * STEPS_PER_UNIT + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double r = x - whole * STEP_HIGH - whole * STEP_LOW;
        double square = r * r;
        double excess = r + square * (1.0 / 2 + r * (1.0 / 6)) + square * square * (1.0 / 24 + r * (1.0 / 120));
        long exponent = (long) (steps >> STEP_BITS) << 52;
        double power =
                Double.longBitsToDouble(Double.doubleToRawLongBits(POWERS_OF_TWO[steps & (STEPS - 1)]) + exponent);
        return power + power * excess;
    }
}
