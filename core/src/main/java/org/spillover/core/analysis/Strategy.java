package org.spillover.core.analysis;

/** One of the options of a decision, with its expected cost and effect. More effect is better. */
record Strategy(String name, double cost, double effect) {

    boolean dominates(Strategy other) {
        return cost <= other.cost && effect >= other.effect && !coincidesWith(other);
    }

    boolean coincidesWith(Strategy other) {
        return cost == other.cost && effect == other.effect;
    }

    double icerAgainst(Strategy other) {
        return (cost - other.cost) / (effect - other.effect);
    }
}
