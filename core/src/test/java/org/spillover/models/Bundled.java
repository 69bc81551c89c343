package org.spillover.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.validation.Validation;

/** One of the models in {@code models/}. */
record Bundled(String name) {
    static final ModelCatalog CATALOG =
            ModelCatalog.in(Path.of("..", "models").toAbsolutePath().normalize());

    private static final Map<String, Validation> VALIDATED = new ConcurrentHashMap<>();

    Model model() {
        return CATALOG.find(name).orElseThrow();
    }

    Study example(String study) {
        Path file = CATALOG.folder(name).resolve("studies").resolve(study + ".yaml");
        return Analyses.readStudy(FileSource.at(file), ModelResolver.local(CATALOG, file));
    }

    /** Runs a study, given without its name and model. */
    Results run(String study) {
        return run(model(), study);
    }

    /** Runs a study of this model with some of its parts replaced. */
    Results runExtended(Path folder, String changes, String study) throws IOException {
        Path base = folder.relativize(CATALOG.folder(name).resolve("model.yaml"));
        Path file = Files.writeString(folder.resolve("model.yaml"), "extends: " + base + "\n" + changes);
        return run(ModelReader.read(FileSource.at(file)), study);
    }

    /** Runs a study of this model with a regular expression replaced throughout its file. */
    Results runEdited(String pattern, String replacement, String study) {
        Bundle files = model().files();
        Map<String, byte[]> tables = files.tableNames().stream()
                .collect(toMap(table -> table, table -> files.table(table, Place.of(table))));
        String edited = new String(files.main(), UTF_8).replaceAll(pattern, replacement);
        return run(ModelReader.read(Bundle.of(files.mainFile(), edited.getBytes(UTF_8), tables)), study);
    }

    Validation validation() {
        return VALIDATED.computeIfAbsent(name, any -> Validation.run(CATALOG, List.of(name), 2));
    }

    /** The row that {@code validate} prints for a figure. */
    Map<String, Object> figure(String figure) {
        return validation().table().toList().stream()
                .filter(row -> figure.equals(row.get("figure")))
                .findAny()
                .orElseThrow(() -> new AssertionError(name + " has no figure '" + figure + "'"));
    }

    double ours(String figure) {
        return (Double) figure(figure).get("ours");
    }

    private Results run(Model model, String study) {
        byte[] text = ("name: Test\nmodel: " + name + "\n" + study).getBytes(UTF_8);
        return new Results(Analyses.readStudy(Bundle.of("study.yaml", text, Map.of()), (reference, at) -> model));
    }
}
