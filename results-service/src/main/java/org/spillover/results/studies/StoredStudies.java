package org.spillover.results.studies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.input.BadInputException;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.manifest.StoredNumbers;
import org.spillover.core.study.Study;
import org.spillover.results.database.Database;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.StoredFiles;
import org.spillover.support.studies.StudyArchive;
import org.spillover.support.studies.StudyCache;

/**
 * Finds studies by id. One that the database has not met is fetched from the scenario service and copied in, so that
 * its results can be read while that service is away.
 */
@Singleton
public final class StoredStudies {
    private static final int MOST_BYTES_IN_USE = 16 << 20;
    private static final int BYTES_FOR_A_STUDY = 1 << 20;
    private static final int BYTES_FOR_A_ROW = 100;

    private final StudyEntries entries;
    private final StudyDefinitions definitions;
    private final ModelCopies models;
    private final Manifests manifests;
    private final Database database;
    private final StudyCache cache;

    /** Spares each batch and each table the making of a valuation. The studies themselves are the other cache's to keep. */
    private final Cache<UUID, StoredStudy> inUse = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES_IN_USE)
            .<UUID, StoredStudy>weigher((id, stored) -> BYTES_FOR_A_STUDY
                    + BYTES_FOR_A_ROW * Math.min(stored.valuation().rows().size(), 1 << 20))
            .expireAfterWrite(Duration.ofSeconds(20))
            .softValues()
            .build();

    StoredStudies(
            StudyEntries entries,
            StudyDefinitions definitions,
            ModelCopies models,
            Manifests manifests,
            Database database,
            ScenarioClient scenarioService) {
        this.entries = entries;
        this.definitions = definitions;
        this.models = models;
        this.manifests = manifests;
        this.database = database;
        this.cache = new StudyCache(new CopiesBefore(scenarioService));
    }

    /**
     * Empty if there is no such study, or it has been deleted.
     *
     * @throws OnlyTotals if it was stored, but this version does not read its files as the same runs
     */
    public Optional<StoredStudy> find(UUID id) {
        Optional<StudyEntry> known = entries.of(id);
        if (known.filter(StudyEntry::deleted).isPresent()) {
            return Optional.empty();
        }
        StoredStudy opened = inUse.getIfPresent(id);
        if (opened != null && known.isPresent()) {
            return Optional.of(opened.withDone(known.get().done()));
        }
        try {
            return cache.find(id)
                    .flatMap(study -> known.or(() -> enter(id, study))
                            .filter(entry -> !entry.deleted())
                            .map(entry -> open(entry, study)));
        } catch (BadInputException unreadable) {
            Manifest manifest = known.flatMap(manifests::of).orElseThrow(() -> unreadable);
            throw new OnlyTotals(known.orElseThrow(), manifest, unreadable);
        }
    }

    private StoredStudy open(StudyEntry entry, Study study) {
        Manifest stored = manifests.of(entry, study);
        Manifest today = Manifest.of(study);
        StoredNumbers numbers = new StoredNumbers(stored, study);
        // Refuses at once if even the main runs are not those that were stored.
        numbers.storedRun(0);
        boolean alike =
                stored.sections().equals(today.sections()) && stored.trace().equals(today.trace());
        StoredStudy opened = new StoredStudy(
                entry.study(), entry.key(), numbers.study(), numbers.study().valuation(), numbers, alike, entry.done());
        inUse.put(entry.study(), opened);
        return opened;
    }

    private Optional<StudyEntry> enter(UUID id, Study study) {
        models.keep(study.model());
        return QuarkusTransaction.requiringNew().call(() -> {
            boolean isNew = entries.add(id);
            Optional<StudyEntry> entry = entries.of(id);
            if (isNew) {
                define(entry.orElseThrow(), study);
            }
            return entry;
        });
    }

    private void define(StudyEntry entry, Study study) {
        definitions.persistAndFlush(new StudyDefinition(entry, study));
        database.call(sql -> {
            ViewLabels.insertPositions(sql, entry.key(), study.valuation());
            return entry;
        });
    }

    /** The database's copy where it has one, and otherwise the original. */
    private final class CopiesBefore implements StudyArchive {
        private final StudyArchive originals;

        CopiesBefore(StudyArchive originals) {
            this.originals = originals;
        }

        @Override
        public Optional<StoredFiles> studyFiles(UUID study) {
            return definitions.of(study).map(StudyDefinition::files).or(() -> originals.studyFiles(study));
        }

        @Override
        public Optional<StoredFiles> modelFiles(String digest) {
            return models.filesOf(digest).or(() -> originals.modelFiles(digest));
        }
    }
}
