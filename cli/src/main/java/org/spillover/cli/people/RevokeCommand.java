package org.spillover.cli.people;

import java.io.IOException;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ServerOptions;
import org.spillover.core.input.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "revoke",
        description = "End a named token. Its holder's studies stay.",
        footer = "  spillover revoke ID")
public final class RevokeCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "As `tokens` prints it.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    String id;

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        // Checked here, so that a token given by mistake is not written into an address, which proxies log.
        if (!id.matches("[\\p{XDigit}-]{36}")) {
            throw Place.of("ID").error("This is not a token's id. `spillover tokens` lists the ids.");
        }
        address.connect(surroundings()).people().revoke(id);
        console().print("Revoked " + id);
    }
}
