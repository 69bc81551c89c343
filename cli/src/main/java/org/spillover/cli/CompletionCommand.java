package org.spillover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.spillover.cli.command.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that completes commands in bash and zsh.",
        footer = "  source <(spillover completion)")
final class CompletionCommand extends Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec command;

    @Override
    protected void run() throws IOException {
        console()
                .out()
                .write(AutoComplete.bash("spillover", command.root().commandLine())
                        .getBytes(UTF_8));
    }
}
