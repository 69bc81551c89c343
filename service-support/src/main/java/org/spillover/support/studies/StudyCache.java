package org.spillover.support.studies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.BadInputException;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;

/**
 * Studies and models, read from an archive once and kept while they are in use. Neither ever changes, so nothing goes
 * stale; but a study that was deleted may still be found here. Thread-safe.
 *
 * <p>A lookup throws {@link BadInputException} if this process cannot read what another accepted, as when their
 * limits differ.
 */
public final class StudyCache {
    private static final int MOST_KEPT = 32;

    private final StudyArchive archive;
    private final Cache<UUID, Study> studies = bounded();
    private final Cache<String, Model> models = bounded();

    public StudyCache(StudyArchive archive) {
        this.archive = archive;
    }

    public Optional<Study> find(UUID id) {
        return cached(studies, id, absent -> archive.studyFiles(id).flatMap(this::read));
    }

    public Optional<Model> model(String digest) {
        return cached(
                models, digest, absent -> archive.modelFiles(digest).map(files -> ModelReader.read(files.bundle())));
    }

    private Optional<Study> read(StoredFiles files) {
        return model(Objects.requireNonNull(files.model(), "A study's files name its model"))
                .map(model -> Analyses.readStudy(files.bundle(), (reference, at) -> model));
    }

    @SuppressWarnings("NullAway") // Null is how Caffeine is told that there is nothing to keep.
    private static <K, V> Optional<V> cached(Cache<K, V> cache, K key, Function<K, Optional<V>> load) {
        return Optional.ofNullable(cache.get(key, absent -> load.apply(absent).orElse(null)));
    }

    /** Models differ in size a thousandfold, so beside the count, the collector may drop any when memory is short. */
    private static <K, V> Cache<K, V> bounded() {
        return Caffeine.newBuilder()
                .maximumSize(MOST_KEPT)
                .softValues()
                .expireAfterAccess(Duration.ofMinutes(30))
                .build();
    }
}
