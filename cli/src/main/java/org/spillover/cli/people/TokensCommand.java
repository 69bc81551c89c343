package org.spillover.cli.people;

import java.io.IOException;
import java.util.List;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.People;
import org.spillover.cli.terminal.Words;
import org.spillover.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "tokens", description = "List a server's named tokens, newest first.", footer = "  spillover tokens")
public final class TokensCommand extends Subcommand {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        List<People.Token> tokens = address.connect(surroundings()).people().tokens();
        output.write(
                console(),
                Table.of(
                        "tokens",
                        List.of("id", "name", "role", "created_at", "created_by"),
                        rows -> tokens.forEach(token -> rows.add(
                                token.id(),
                                token.name(),
                                token.role(),
                                Words.toTheSecond(token.createdAt()),
                                token.createdBy()))));
    }
}
