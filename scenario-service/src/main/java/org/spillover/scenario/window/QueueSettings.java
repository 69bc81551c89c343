package org.spillover.scenario.window;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.Optional;

/** The operator's settings for the window and the topics. docs/operations/deployment.md lists the variables. */
@ConfigMapping(prefix = "spillover")
public interface QueueSettings {

    /** Requests in flight for each worker thread. Two or three are on their way to the database and back. */
    @WithDefault("5")
    int window();

    @WithName("resend.seconds")
    @WithDefault("15")
    int resendSeconds();

    /** Of the run requests: the most worker threads that can be busy at once. */
    @WithDefault("12")
    int partitions();

    /** The broker's default if empty. */
    Optional<Short> replication();

    @WithName("retention.minutes")
    @WithDefault("60")
    int retentionMinutes();
}
