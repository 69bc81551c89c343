package org.spillover.cli.modelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.spillover.cli.command.Subcommand;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = {"Write a commented starter model and study.", "No file is ever overwritten."},
        footer = {
            "  spillover new my-model",
            "  spillover run my-model/study.yaml",
            "  spillover new my-drug --kind survival"
        })
public final class NewCommand extends Subcommand {
    private static final List<String> FILES = List.of("model", "study");
    private static final List<String> KINDS =
            List.of("cohort", "payers", "survival", "tree", "epidemic", "individuals");

    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "Made if need be. The current one if absent.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = {
                "cohort: a Markov model (if absent).",
                "payers: people who age and change payer.",
                "survival: partitioned survival, from curves.",
                "tree: a decision tree.",
                "epidemic: an infection that spreads.",
                "individuals: people who each have a past."
            })
    String kind = "cohort";

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.iterator();
        }
    }

    @Override
    protected void run() throws IOException {
        if (!KINDS.contains(kind)) {
            throw Place.of("--kind").error(Suggestion.unknown("kind", kind, KINDS));
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Place.of(folder.toString()).error("This is a file, not a folder.");
        }
        for (String part : FILES) {
            if (Files.exists(file(part))) {
                throw Place.of(file(part).toString()).error("This file exists already. Name another folder.");
            }
        }
        Files.createDirectories(folder.toAbsolutePath());
        for (String part : FILES) {
            Files.writeString(file(part), schemaLine(part) + starter(part), CREATE_NEW);
            console().print("Wrote " + file(part));
        }
        console().say("Try: spillover run " + quoted(file("study").toString()));
    }

    private Path file(String part) {
        return folder.resolve(part + ".yaml");
    }

    /** Editors that know this comment complete and check the file as it is typed. */
    private String schemaLine(String part) {
        Path schema = surroundings().installation().home().resolve("schemas/" + part + ".schema.json");
        return Files.exists(schema) ? "# yaml-language-server: $schema=" + schema.toUri() + "\n" : "";
    }

    private String starter(String part) throws IOException {
        try (InputStream text = NewCommand.class.getResourceAsStream("starter/" + kind + "/" + part + ".yaml")) {
            return new String(Objects.requireNonNull(text).readAllBytes(), UTF_8);
        }
    }

    private static String quoted(String path) {
        return path.matches("[\\w./\\\\-]+") ? path : '"' + path + '"';
    }
}
