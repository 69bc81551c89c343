package org.spillover.core.analysis;

/** A mean over draws with its 95% interval. All three are NaN where some draw is undefined. */
record Estimate(double mean, double low, double high) {

    static Estimate exactly(double value) {
        return new Estimate(value, value, value);
    }
}
