package org.spillover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.spillover.core.input.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = {"Write a commented starter model and study.", "No file is ever overwritten."},
        footer = {"  spillover new my-model", "  spillover run my-model/study.yaml"})
final class NewCommand extends Subcommand {
    private static final List<String> KINDS = List.of("model", "study");

    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "Made if need be. The current one if absent.")
    Path folder = Path.of("");

    @Override
    void run() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Place.of(folder.toString()).error("This is a file, not a folder.");
        }
        for (String kind : KINDS) {
            if (Files.exists(file(kind))) {
                throw Place.of(file(kind).toString()).error("This file exists already. Name another folder.");
            }
        }
        Files.createDirectories(folder.toAbsolutePath());
        for (String kind : KINDS) {
            Files.writeString(file(kind), schemaLine(kind) + starter(kind), CREATE_NEW);
            console().print("Wrote " + file(kind));
        }
        console().say("Try: spillover run " + quoted(file("study").toString()));
    }

    private Path file(String kind) {
        return folder.resolve(kind + ".yaml");
    }

    /** Editors that know this comment complete and check the file as it is typed. */
    private String schemaLine(String kind) {
        Path schema = spillover.installation().home().resolve("schemas/" + kind + ".schema.json");
        return Files.exists(schema) ? "# yaml-language-server: $schema=" + schema.toUri() + "\n" : "";
    }

    private static String starter(String kind) throws IOException {
        try (InputStream text = NewCommand.class.getResourceAsStream("starter/" + kind + ".yaml")) {
            return new String(Objects.requireNonNull(text).readAllBytes(), UTF_8);
        }
    }

    private static String quoted(String path) {
        return path.matches("[\\w./\\\\-]+") ? path : '"' + path + '"';
    }
}
