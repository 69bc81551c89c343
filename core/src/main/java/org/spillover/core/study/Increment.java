package org.spillover.core.study;

import java.util.Optional;

/**
 * What one scenario costs and gains against another.
 *
 * @param gain above 0 if the effect is better: more health, or more harm averted
 */
public record Increment(double cost, double gain) {
    /** NaN where one scenario dominates, since a ratio of unlike signs would only mislead. */
    public double icer() {
        return cost * gain > 0 ? cost / gain : Double.NaN;
    }

    /** {@code dominant} or {@code dominated}; empty if there is a trade-off, no change, or an undefined effect. */
    public Optional<String> dominance() {
        if (Double.isNaN(cost * gain) || cost * gain > 0 || (cost == 0 && gain == 0)) {
            return Optional.empty();
        }
        return Optional.of(gain > 0 || cost < 0 ? "dominant" : "dominated");
    }
}
