package org.spillover.cli.modelling;

import java.io.IOException;
import java.util.List;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.OutputOptions;
import org.spillover.cli.options.ServerOptions;
import org.spillover.cli.remote.Server.StoredModel;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "models",
        description = "List the bundled models, or with --url a server's.",
        footer = {"  spillover models", "  spillover models --url http://127.0.0.1:8080"})
public final class ModelsCommand extends Subcommand {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        List<StoredModel> models =
                address.hasUrl() ? address.connect(surroundings()).models() : bundled();
        output.write(console(), table(models));
        if (!address.hasUrl() && output.format() == Format.TABLE) {
            console().say("");
            console()
                    .say("Example studies are in "
                            + surroundings().installation().models().resolve("NAME/studies"));
        }
    }

    private List<StoredModel> bundled() {
        ModelCatalog catalog = surroundings().catalog();
        return catalog.names().stream()
                .map(name -> {
                    Model model = catalog.find(name).orElseThrow();
                    return new StoredModel(name, model.digest(), model.title());
                })
                .toList();
    }

    private Table table(List<StoredModel> models) {
        int digestLength = output.format() == Format.TABLE ? 12 : 64;
        return Table.of(
                "models",
                List.of("name", "title", "digest"),
                rows -> models.forEach(model ->
                        rows.add(model.name(), model.title(), model.digest().substring(0, digestLength))));
    }
}
