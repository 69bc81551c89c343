package org.spillover.cli.studies;

import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.Server;
import org.spillover.core.input.Place;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about one submitted study. */
abstract class StudyOnServer extends Subcommand {
    @Parameters(paramLabel = "ID", description = "As `submit` and `studies` print it.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    String id;

    @Mixin
    final ServerOptions address = new ServerOptions();

    final Server server() {
        if (id.isBlank()) {
            throw Place.of("ID").error("This is empty. `spillover studies` lists the ids.");
        }
        return address.connect(surroundings());
    }
}
