package org.spillover.cli.people;

import java.io.IOException;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.People;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "whoami", description = "Show your name and role on a server.", footer = "  spillover whoami")
public final class WhoamiCommand extends Subcommand {
    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        People.Person me = address.connect(surroundings()).people().me();
        console().print(me.name() + ": " + me.role());
    }
}
