package org.spillover.core.study.design;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/** Values at even steps, both ends included. They are worked out when asked for, so millions take no room. */
public final class EvenSteps implements IntToDoubleFunction {
    private final double from;
    private final double to;
    private final int gaps;
    private final double first;
    private final double last;
    private final double divisor;

    public EvenSteps(double from, double to, int count) {
        this.from = from;
        this.to = to;
        this.gaps = count - 1;
        // Whole-number arithmetic and one division make the fourth value of 0, 0.1 ... the same double as 0.3.
        int decimals = Math.min(15, Math.max(0, Math.max(decimals(from), decimals(to))));
        this.first = BigDecimal.valueOf(from).movePointRight(decimals).doubleValue();
        this.last = BigDecimal.valueOf(to).movePointRight(decimals).doubleValue();
        this.divisor = gaps * Math.pow(10, decimals);
    }

    @Override
    public double applyAsDouble(int position) {
        if (position == 0 || position == gaps) {
            return position == 0 ? from : to;
        }
        return (first * (gaps - position) + last * position) / divisor;
    }

    private static int decimals(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }
}
