package org.spillover.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** A row of the report: what was measured, beside what, and whether that meets its target. */
public record Finding(String work, String measured, String against, String ratio, String target, String verdict) {

    public static Finding atMost(double target, String work, String measured, String against, double ratio) {
        return judged(work, measured, against, ratio, "at most " + figure(target), ratio <= target);
    }

    public static Finding atLeast(double target, String work, String measured, String against, double ratio) {
        return judged(work, measured, against, ratio, "at least " + figure(target), ratio >= target);
    }

    /** A figure that has no target. */
    public static Finding plain(String work, String measured) {
        return new Finding(work, measured, "", "", "", "");
    }

    public static Finding notMeasured(String work, String why) {
        return new Finding(work, "", "", "", "", "not measured: " + why);
    }

    public static Finding judged(
            String work, String measured, String against, double ratio, String target, boolean met) {
        return new Finding(work, measured, against, figure(ratio), target, met ? "met" : "MISSED");
    }

    /** In the unit that suits it, to three digits. */
    public static String time(double seconds) {
        if (seconds < 1e-3) {
            return figure(seconds * 1e6) + " µs";
        }
        return seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s";
    }

    public static String figure(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    String markdown() {
        return "| " + String.join(" | ", work, measured, against, ratio, target, verdict) + " |";
    }
}
