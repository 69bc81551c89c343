package org.spillover.support.studies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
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
    private static final int SHARE_OF_HEAP = 8;

    private final StudyArchive archive;
    private final Cache<UUID, Study> studies;
    private final Cache<String, Model> models;

    /** Studies may fill an eighth of the heap, and so may models, most of which are those of the studies. */
    public StudyCache(StudyArchive archive) {
        this(archive, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    }

    StudyCache(StudyArchive archive, long bytes) {
        this.archive = archive;
        this.studies = bounded(bytes, Weight::of);
        this.models = bounded(bytes, Weight::of);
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

    /**
     * An entry counts as at most half of the cache: one too large to be kept would be read again for every
     * request. So that two such cannot fill the heap, the collector may also drop any entry when memory is short.
     */
    private static <K, V> Cache<K, V> bounded(long bytes, ToLongFunction<V> weight) {
        long heaviest = Math.min(bytes / 2, Integer.MAX_VALUE);
        return Caffeine.newBuilder()
                .maximumWeight(bytes)
                .<K, V>weigher((key, value) -> (int) Math.min(weight.applyAsLong(value), heaviest))
                .softValues()
                .expireAfterAccess(Duration.ofMinutes(30))
                .executor(Runnable::run)
                .build();
    }
}
