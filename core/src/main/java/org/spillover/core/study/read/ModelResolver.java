package org.spillover.core.study.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;

/** Finds the model that a study's {@code model:} names. */
@FunctionalInterface
public interface ModelResolver {

    /** Throws {@link org.spillover.core.input.BadInputException}, placed {@code at}, if there is no such model. */
    Model resolve(String reference, Place at);

    /** A bundled model by name, or else a model file or its folder by a path relative to the study file. */
    static ModelResolver local(ModelCatalog catalog, Path studyFile) {
        return (reference, at) -> catalog.find(reference)
                .orElseGet(() ->
                        ModelReader.read(catalog.behind(FileSource.at(modelFile(reference, at, catalog, studyFile)))));
    }

    private static Path modelFile(String reference, Place at, ModelCatalog catalog, Path studyFile) {
        Path path;
        try {
            path = studyFile.resolveSibling(reference.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw at.error("'" + reference + "' is neither a model's name nor a path: " + e.getReason() + ".");
        }
        Path file = Files.isDirectory(path) ? path.resolve("model.yaml") : path;
        if (Files.exists(file)) {
            return file;
        }
        throw at.error(
                reference.matches(".*[./\\\\].*")
                        ? "There is no model file " + file + ". The path counts from the study's folder."
                        : Suggestion.unknown("model", reference, catalog.names()));
    }
}
