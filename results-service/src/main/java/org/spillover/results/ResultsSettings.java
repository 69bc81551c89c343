package org.spillover.results;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** What an operator can set for this service alone. Each is the variable {@code SPILLOVER_<NAME>}. */
@ConfigMapping(prefix = "spillover")
public interface ResultsSettings {

    /** Consumers of cycle events, each of which stores its own batches. */
    @WithDefault("1")
    int writers();

    /** How much of the temporary folder may hold tables that slow clients have yet to take. */
    @WithDefault("750000000")
    long spoolBytes();

    /** A folder on the database's disk, where this service can see it. Storing waits before that disk is quite full. */
    Optional<Path> disk();
}
