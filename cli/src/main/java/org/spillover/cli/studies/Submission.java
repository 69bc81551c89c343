package org.spillover.cli.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.spillover.cli.remote.Server;
import org.spillover.cli.remote.StudyStatus;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;

/**
 * A study that has been read and checked here, so that its errors name the user's own files.
 *
 * @param modelIsLocal whether the study names its model by a path, which a server cannot follow
 */
public record Submission(Study study, boolean modelIsLocal) {

    /** @param uploaded looks for a model that is neither bundled nor a path */
    public static Submission read(Path file, ModelCatalog catalog, Function<String, Optional<Model>> uploaded) {
        ModelResolver local = ModelResolver.local(catalog, file);
        AtomicBoolean byPath = new AtomicBoolean();
        Study study = Analyses.readStudy(FileSource.at(file), (reference, at) -> {
            boolean bundled = catalog.names().contains(reference);
            byPath.set(!bundled && (!reference.matches("[\\w-]+") || Files.exists(file.resolveSibling(reference))));
            Optional<Model> stored = bundled || byPath.get() ? Optional.empty() : uploaded.apply(reference);
            return stored.orElseGet(() -> local.resolve(reference, at));
        });
        return new Submission(study, byPath.get());
    }

    public static Submission read(Path file, ModelCatalog catalog, Server server) {
        return read(file, catalog, name -> server.modelFiles(name).map(ModelReader::read));
    }

    public StudyStatus sendTo(Server server) {
        Optional<String> model = modelIsLocal
                ? Optional.of(
                        server.upload(study.model().files(), Optional.empty()).digest())
                : Optional.empty();
        return server.submit(study.files(), model);
    }
}
