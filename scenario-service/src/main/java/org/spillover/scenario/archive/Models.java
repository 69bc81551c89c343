package org.spillover.scenario.archive;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.study.Study;
import org.spillover.support.problems.Refusal;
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

    Models(ModelSettings settings, Archive archive, StudyCache cache) {
        this.catalog = ModelCatalog.in(settings.dir());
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
        return find(reference).orElseThrow(() -> Refusal.absent(unknown(reference)));
    }

    /** The same for a reader: a bundled model is known as one by its digest too, at the price of reading them all. */
    public NamedModel identify(String reference) {
        return bundledWithDigest(reference).orElseGet(() -> require(reference));
    }

    /** The versions of a name, or of the name that a digest was saved under, newest first. A bundled model has none. */
    public List<ModelVersion> versions(String reference) {
        NamedModel model = require(reference);
        if (DIGEST.matcher(reference).matches()) {
            return archive.nameOf(reference).map(archive::versionsOf).orElse(List.of());
        }
        return model.bundled() ? List.of() : archive.versionsOf(reference);
    }

    /** @param model stands in for the study's own {@code model:}, as it must where that is a path */
    public CheckedStudy check(Bundle files, Optional<String> model) {
        AtomicReference<String> name = new AtomicReference<>("");
        Study study = Analyses.readStudy(files, (reference, at) -> {
            NamedModel found = resolve(model.orElse(reference), at);
            name.set(model.isPresent() && hasMeant(reference, found.model().digest()) ? reference : found.name());
            return found.model();
        });
        return new CheckedStudy(study, Objects.requireNonNull(name.get()));
    }

    /** A copy of a study keeps the name of its model, though it asks for the very version by digest. */
    private boolean hasMeant(String name, String digest) {
        return NAME.matcher(name).matches()
                && (bundled(name).map(named -> named.model().digest()).equals(Optional.of(digest))
                        || archive.versionsOf(name).stream()
                                .anyMatch(version -> version.digest().equals(digest))
                        || archive.ranAs(name, digest));
    }

    private NamedModel resolve(String reference, Place at) {
        return find(reference)
                .orElseThrow(() -> at.error(
                        reference.matches("(?s).*[./\\\\].*")
                                ? "The server reads no model from a path. Upload it first, in the dashboard or with 'spillover submit'."
                                : unknown(reference)));
    }

    public NamedModel upload(Model model, Optional<String> name, String savedBy) {
        if (name.isPresent() && !NAME.matcher(name.get()).matches()) {
            throw Place.of("name").error("A model's name is up to 60 letters, digits, hyphens and underscores.");
        }
        if (name.isPresent() && isBundled(name.get())) {
            throw Refusal.conflict("'" + name.get() + "' is a bundled model. Choose another name.");
        }
        name.ifPresentOrElse(given -> archive.storeAs(given, model, savedBy), () -> archive.store(model));
        return new NamedModel(name.orElse(model.digest()), model, false);
    }

    private Optional<NamedModel> find(String reference) {
        if (DIGEST.matcher(reference).matches()) {
            return cache.model(reference)
                    .map(model -> new NamedModel(reference, model, false))
                    .or(() -> bundledWithDigest(reference));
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

    private Optional<NamedModel> bundledWithDigest(String reference) {
        if (!DIGEST.matcher(reference).matches()) {
            return Optional.empty();
        }
        return catalog.names().stream()
                .flatMap(name -> bundled(name).stream())
                .filter(named -> named.model().digest().equals(reference))
                .findFirst();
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
