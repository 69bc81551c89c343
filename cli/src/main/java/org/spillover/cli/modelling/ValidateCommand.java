package org.spillover.cli.modelling;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.command.CommandException;
import org.spillover.cli.command.Failure;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ThreadOptions;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.table.Format;
import org.spillover.core.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = {
            "Set the bundled models' results beside published figures.",
            "Fails if a result has left its recorded value. Some published figures are known not to reproduce."
        },
        footer = {"  spillover validate", "  spillover validate payer-spillover-published --format csv"})
public final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "One bundled model. All if absent.")
    @Nullable
    String name;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ThreadOptions threads = new ThreadOptions();

    @Override
    protected void run() throws IOException {
        ModelCatalog catalog = surroundings().catalog();
        output.check(console());
        Validation validation =
                Validation.run(catalog, name == null ? catalog.names() : List.of(name), threads.count());
        output.write(console(), output.format() == Format.TABLE ? validation.summary() : validation.table());
        validation.tally().lines().forEach(console()::say);
        if (!validation.departures().isEmpty()) {
            throw new CommandException(Failure.OTHER, String.join("\n", validation.departures()));
        }
    }
}
