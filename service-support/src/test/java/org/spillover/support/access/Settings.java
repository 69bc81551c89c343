package org.spillover.support.access;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.Map;
import org.spillover.support.settings.SharedSettings;

/** Settings as an operator gives them. */
final class Settings {
    private Settings() {}

    /** @param variables each as NAME=VALUE */
    static SharedSettings of(String... variables) {
        Map<String, String> environment = new HashMap<>();
        for (String variable : variables) {
            String[] sides = variable.split("=", 2);
            environment.put(sides[0], sides[1]);
        }
        return new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(environment, EnvConfigSource.ORDINAL))
                .withMapping(SharedSettings.class)
                .build()
                .getConfigMapping(SharedSettings.class);
    }
}
