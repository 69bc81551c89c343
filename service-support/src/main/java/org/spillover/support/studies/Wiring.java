package org.spillover.support.studies;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.spillover.support.settings.SharedSettings;

@Singleton
final class Wiring {

    @Produces
    @Singleton
    @DefaultBean
    ScenarioClient scenarioClient(SharedSettings settings) {
        return new ScenarioClient(settings.scenarioUrl(), settings.token());
    }
}
