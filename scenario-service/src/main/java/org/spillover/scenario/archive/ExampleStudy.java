package org.spillover.scenario.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.files.Yaml;
import org.spillover.core.model.read.ModelCatalog;

/**
 * A study that comes with a bundled model.
 *
 * @param name its file's name, without the extension
 * @param file its text
 */
public record ExampleStudy(String name, String title, String file) {
    private static final String EXTENSION = ".yaml";

    /** The main example first. One that names its model by a path is left out, since a server could not take it. */
    public static List<ExampleStudy> allOf(ModelCatalog catalog, String model) {
        Path studies = catalog.folder(model).resolve("studies");
        if (!Files.isDirectory(studies)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(studies)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .flatMap(file -> read(file, catalog).stream())
                    .sorted(Comparator.comparing(
                                    (ExampleStudy study) -> !study.name().equals("main"))
                            .thenComparing(ExampleStudy::name))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<ExampleStudy> read(Path path, ModelCatalog catalog) {
        String name = String.valueOf(path.getFileName());
        byte[] content = FileSource.at(path).main();
        Node.Mapping study = Yaml.parse(name, content).mapping();
        if (!catalog.names().contains(study.textOrEmpty("model"))) {
            return Optional.empty();
        }
        return Optional.of(new ExampleStudy(
                name.substring(0, name.length() - EXTENSION.length()),
                study.textOrEmpty("name"),
                Bundle.of(name, content, Map.of()).mainText()));
    }
}
