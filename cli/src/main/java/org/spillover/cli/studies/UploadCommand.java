package org.spillover.cli.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.spillover.cli.command.Subcommand;
import org.spillover.cli.options.ServerOptions;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.study.read.ModelCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "upload",
        description = {
            "Store a model on a server, and print its digest.",
            "Studies and the dashboard can then use it by name. A name used again means its newest upload."
        },
        footer = "  spillover upload my-model/model.yaml --name screening")
public final class UploadCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A model file.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Path file;

    @Option(names = "--name", paramLabel = "NAME", required = true, description = "What studies will call it.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    String name;

    @Mixin
    final ServerOptions address = new ServerOptions();

    @Override
    protected void run() throws IOException {
        Model model = ModelCheck.read(surroundings().catalog().behind(FileSource.at(file)));
        console().warn(model.warnings());
        console()
                .print(address.connect(surroundings())
                        .upload(model.files(), Optional.of(name))
                        .digest());
    }
}
