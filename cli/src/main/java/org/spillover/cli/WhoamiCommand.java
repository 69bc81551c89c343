package org.spillover.cli;

import java.io.IOException;
import org.spillover.cli.remote.People;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "whoami", description = "Show your name and role on a server.", footer = "  spillover whoami")
final class WhoamiCommand extends Subcommand {
    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    void run() throws IOException {
        People.Person me = address.connect(spillover).people().me();
        console().print(me.name() + ": " + me.role());
    }
}
