package org.spillover.scenario.queue;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why this replica cannot dispatch. It is kept in memory, since the database may be the cause. */
@Singleton
public class Hindrance {
    private volatile @Nullable String reason;

    public void set(String why) {
        reason = why;
    }

    public void clear() {
        reason = null;
    }

    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }
}
