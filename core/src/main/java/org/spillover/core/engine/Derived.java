package org.spillover.core.engine;

import java.util.List;

/**
 * Something worked out from other things, and worked out again only when one of them has changed. This is how a run
 * skips whatever the last run or cycle already settled: a grid over prices never recomputes a life table.
 */
abstract class Derived {
    private final Derived[] sources;
    private long checkedAt = -1;
    private long changedAt;

    Derived(List<? extends Derived> sources) {
        this.sources = sources.toArray(Derived[]::new);
    }

    /** Works the value out. Returns false only if it is sure to be the same as before. */
    abstract boolean compute();

    /** Whether the value can change though no source has. */
    boolean isVolatile() {
        return false;
    }

    final void refresh(long now) {
        boolean unknown = checkedAt < 0;
        boolean stale = unknown || isVolatile();
        for (Derived source : sources) {
            stale |= source.changedAt > checkedAt;
        }
        if (stale && (compute() || unknown)) {
            changedAt = now;
        }
        checkedAt = now;
    }

    final void forget() {
        checkedAt = -1;
    }
}
