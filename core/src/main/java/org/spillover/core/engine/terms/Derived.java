package org.spillover.core.engine.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something worked out from other things, and worked out again only when one of them has changed. This is how a run
 * skips whatever the last run or cycle already settled: a grid over prices never recomputes a life table.
 */
public abstract class Derived {
    private final Derived[] sources;
    /** If not null, only one step needs this value, and only while this condition of it holds. */
    private @Nullable Field condition;

    private long checkedAt = -1;
    private long changedAt;

    protected Derived(List<? extends Derived> sources) {
        this.sources = sources.toArray(Derived[]::new);
    }

    /** Works the value out. Returns false only if it is sure to be the same as before. */
    protected abstract boolean compute();

    /** Whether the value can change though no source has. */
    protected boolean isVolatile() {
        return false;
    }

    /** Rises whenever the value may have changed. */
    public final long version() {
        return changedAt;
    }

    final void refresh(long now) {
        if (condition != null && condition.isZero()) {
            return;
        }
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

    final void neededOnlyWhile(@Nullable Field holds) {
        condition = holds;
    }

    /** Notes a further use. Unless it is under the same condition, this value and its sources are always needed. */
    final void alsoNeededWhile(@Nullable Field holds) {
        if (condition != null && !condition.equals(holds)) {
            condition = null;
            for (Derived source : sources) {
                source.alsoNeededWhile(null);
            }
        }
    }

    final void forget() {
        checkedAt = -1;
    }
}
