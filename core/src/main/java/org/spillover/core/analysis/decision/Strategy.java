package org.spillover.core.analysis.decision;

/** One of the options of a decision, with its expected cost and effect. More effect is better. */
public record Strategy(String name, double cost, double effect) {

    boolean dominates(Strategy other) {
        return cost <= other.cost && effect >= other.effect && !coincidesWith(other);
    }

    boolean coincidesWith(Strategy other) {
        return cost == other.cost && effect == other.effect;
    }

    public double icerAgainst(Strategy other) {
        return (cost - other.cost) / (effect - other.effect);
    }
}
