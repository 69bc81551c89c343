package org.spillover.core.analysis.statistics;

/** A mean over draws with its interval. All three are NaN where some draw is undefined. */
public record Estimate(double mean, double low, double high) {

    public static Estimate exactly(double value) {
        return new Estimate(value, value, value);
    }

    public Estimate negated() {
        return new Estimate(0 - mean, 0 - high, 0 - low);
    }
}
