package org.spillover.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spillover.cli.command.Surroundings;
import org.spillover.cli.local.Installation;
import org.spillover.cli.terminal.Console;

/**
 * Runs the usual commands on a few small studies. The Unix launcher calls it once, to learn which classes to keep
 * ready for later starts.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Installation installation = Installation.bundled();
        // A command that fails, as one will if its model has been removed, leaves only its own classes out.
        Spillover spillover = new Spillover(new Surroundings(Console.ofProcess(), installation, Map.of()));
        try (DirectoryStream<Path> studies =
                Files.newDirectoryStream(installation.library("cli").resolve("rehearsal"))) {
            for (Path study : studies) {
                for (String format : List.of("table", "csv")) {
                    spillover.execute("run", study.toString(), "--format", format);
                }
            }
        }
        spillover.execute(
                "check", installation.models().resolve("hip-replacement").toString());
        spillover.execute("parameters", "hip-replacement", "--format", "json");
        spillover.execute("--help");
    }
}
