package org.spillover.cli.command;

import java.util.Map;
import java.util.Optional;
import org.spillover.cli.local.Installation;
import org.spillover.cli.terminal.Console;
import org.spillover.core.model.read.ModelCatalog;

/** All that a command is given beside its arguments. */
public record Surroundings(Console console, Installation installation, Map<String, String> environment) {
    public ModelCatalog catalog() {
        return ModelCatalog.in(installation.models());
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    /** Tells the user, and returns the exit status. */
    public int report(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        failure.lines().forEach(console::say);
        if (variable("SPILLOVER_DEBUG").isPresent()) {
            thrown.printStackTrace(console.err());
        }
        return failure.status();
    }
}
