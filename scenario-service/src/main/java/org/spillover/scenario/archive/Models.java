package org.spillover.scenario.archive;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.Bundle;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.study.Study;
import org.spillover.scenario.Refusal;
import org.spillover.support.studies.StudyCache;

/** The models that a study can name: the bundled ones, and the uploaded ones by name or digest. Never a path. */
@Startup
@ApplicationScoped
public class Models {
    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,59}");

    private final ModelCatalog catalog;
    private final Archive archive;
    private final StudyCache cache;

    Models(
            @ConfigProperty(name = "spillover.models.dir", defaultValue = "models") Path folder,
            Archive archive,
            StudyCache cache) {
        this.catalog = ModelCatalog.in(folder);
        this.archive = archive;
        this.cache = cache;
    }

    public ModelCatalog catalog() {
        return catalog;
    }

    public List<ModelListing> list() {
        Stream<ModelListing> bundled =
                catalog.names().stream().flatMap(name -> bundled(name).stream()).map(NamedModel::listing);
        return Stream.concat(bundled, archive.named().stream().filter(upload -> !isBundled(upload.name())))
                .toList();
    }

    /** For a route's address. */
    public NamedModel require(String reference) {
        return find(reference).orElseThrow(() -> new Refusal(Refusal.Kind.ABSENT, unknown(reference)));
    }

    /** @param model stands in for the study's own {@code model:}, as it must where that is a path */
    public CheckedStudy check(Bundle files, Optional<String> model) {
        AtomicReference<String> name = new AtomicReference<>("");
        Study study = Analyses.readStudy(files, (reference, at) -> {
            NamedModel found = resolve(model.orElse(reference), at);
            name.set(found.name());
            return found.model();
        });
        return new CheckedStudy(study, Objects.requireNonNull(name.get()));
    }

    private NamedModel resolve(String reference, Place at) {
        return find(reference)
                .orElseThrow(() -> at.error(
                        reference.matches("(?s).*[./\\\\].*")
                                ? "The server reads no model from a path. Upload it first, as 'spillover submit' does."
                                : unknown(reference)));
    }

    public NamedModel upload(Model model, Optional<String> name) {
        if (name.isPresent() && !NAME.matcher(name.get()).matches()) {
            throw Place.of("name").error("A model's name is up to 60 letters, digits, hyphens and underscores.");
        }
        if (name.isPresent() && isBundled(name.get())) {
            throw new Refusal(Refusal.Kind.CONFLICT, "'" + name.get() + "' is a bundled model. Choose another name.");
        }
        archive.store(model, name);
        return new NamedModel(name.orElse(model.digest()), model, false);
    }

    private Optional<NamedModel> find(String reference) {
        if (DIGEST.matcher(reference).matches()) {
            return cache.model(reference)
                    .map(model -> new NamedModel(reference, model, false))
                    .or(() -> catalog.names().stream()
                            .flatMap(name -> bundled(name).stream())
                            .filter(named -> named.model().digest().equals(reference))
                            .findFirst());
        }
        return bundled(reference)
                .or(() -> Optional.of(reference)
                        .filter(NAME.asMatchPredicate())
                        .flatMap(archive::digestOf)
                        .flatMap(cache::model)
                        .map(model -> new NamedModel(reference, model, false)));
    }

    private Optional<NamedModel> bundled(String name) {
        return catalog.find(name).map(model -> new NamedModel(name, model, true));
    }

    private boolean isBundled(String name) {
        return catalog.names().contains(name);
    }

    private String unknown(String reference) {
        Stream<String> uploaded = archive.named().stream().map(ModelListing::name);
        return Suggestion.unknown(
                "model",
                reference,
                Stream.concat(catalog.names().stream(), uploaded).toList());
    }
}
