package org.spillover.core.engine;

import java.util.List;

/** A field worked out one number at a time, for the terms that are look-ups and not arithmetic. */
final class Pointwise extends Field {
    interface Rule {
        double at(int cell, int lane);
    }

    private final Rule rule;

    Pointwise(Shape shape, List<? extends Derived> sources, Rule rule) {
        super(shape, sources);
        this.rule = rule;
    }

    @Override
    boolean compute() {
        boolean changed = false;
        int inUse = lanesInUse();
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int lane = 0; lane < inUse; lane++) {
                changed |= set(cell, lane, rule.at(cell, lane));
            }
        }
        return changed;
    }
}
