package org.spillover.scenario.archive;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;

@ConfigMapping(prefix = "spillover.models")
public interface ModelSettings {

    /** The folder of the bundled models. */
    @WithDefault("models")
    Path dir();
}
