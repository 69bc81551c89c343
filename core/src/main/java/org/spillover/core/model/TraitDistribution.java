package org.spillover.core.model;

import java.util.List;
import java.util.Locale;

/** What a trait can be drawn from. Arguments are expressions, so that a study can set or draw them. */
public enum TraitDistribution {
    UNIFORM("min", "max"),
    NORMAL("mean", "sd"),
    LOGNORMAL("meanlog", "sdlog"),
    GAMMA("shape", "scale"),
    BETA("alpha", "beta"),
    BERNOULLI("p");

    private final String arguments;

    TraitDistribution(String... arguments) {
        this.arguments = String.join(" ", arguments);
    }

    public List<String> arguments() {
        return List.of(arguments.split(" "));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
