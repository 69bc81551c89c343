package org.spillover.results.studies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.study.Study;

/** The stored manifests. One never changes, so those in use are kept. */
@Singleton
final class Manifests {
    private static final int MOST_BYTES = 8 << 20;

    /** A short name is a few bytes as JSON, and about fifty as an object. */
    private static final int BYTES_FOR_A_CHARACTER = 8;

    private record Weighed(Manifest manifest, int bytes) {}

    private final StudyDefinitions definitions;
    private final Cache<Integer, Weighed> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Integer, Weighed>weigher((key, weighed) -> weighed.bytes())
            .build();

    Manifests(StudyDefinitions definitions) {
        this.definitions = definitions;
    }

    Optional<Manifest> of(StudyEntry entry) {
        return Optional.ofNullable(kept.getIfPresent(entry.key()))
                .or(() -> definitions.manifestOf(entry).map(json -> keep(entry, json)))
                .map(Weighed::manifest);
    }

    /** A study that has none was stored by release 0.1, and is given the one that describes what that release did. */
    Manifest of(StudyEntry entry, Study study) {
        return of(entry).orElseGet(() -> {
            Manifest released = Manifest.ofRelease01(study);
            definitions.supply(entry, released.toJson());
            return released;
        });
    }

    private Weighed keep(StudyEntry entry, String json) {
        Weighed weighed = new Weighed(Manifest.fromJson(json), json.length() * BYTES_FOR_A_CHARACTER);
        kept.put(entry.key(), weighed);
        return weighed;
    }
}
