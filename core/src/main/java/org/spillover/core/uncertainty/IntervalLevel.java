package org.spillover.core.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;

/** The share of the draws that a reported interval spans, with equal tails on both sides. */
public final class IntervalLevel {
    public static final IntervalLevel USUAL = of(0.95);

    private final double share;
    private final double drawsForEachInATail;

    private IntervalLevel(double share) {
        this.share = share;
        // In decimals, since 1 - 0.95 is not 0.05 in doubles.
        this.drawsForEachInATail = BigDecimal.valueOf(2)
                .divide(BigDecimal.ONE.subtract(BigDecimal.valueOf(share)), MathContext.DECIMAL64)
                .doubleValue();
    }

    public static IntervalLevel of(double share) {
        return new IntervalLevel(share);
    }

    /** Reads {@code 90%} or {@code 0.9}. */
    public static IntervalLevel read(Node written) {
        double share = written.number();
        if (share <= 0 || share >= 1) {
            throw written.error("An interval spans more than 0% and less than 100% of the draws, but this is "
                    + Numbers.format(share) + "."
                    + (share > 1 && share < 100 ? " Did you mean " + Numbers.format(share) + "%?" : ""));
        }
        return of(share);
    }

    public double share() {
        return share;
    }

    /** 40 for a 95% interval. */
    public double drawsForEachInATail() {
        return drawsForEachInATail;
    }

    /** Such as {@code 95%}. */
    @Override
    public String toString() {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
