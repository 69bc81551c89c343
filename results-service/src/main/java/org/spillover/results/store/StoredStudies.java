package org.spillover.results.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.spillover.core.input.BadInputException;
import org.spillover.core.manifest.Manifest;
import org.spillover.core.manifest.StoredNumbers;
import org.spillover.core.study.Study;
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
    private final StudyEntries entries;
    private final StudyDefinitions definitions;
    private final ModelCopies models;
    private final Manifests manifests;
    private final Database database;
    private final StudyCache cache;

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
        StoredNumbers numbers = new StoredNumbers(manifests.of(entry, study), study);
        // Refuses at once if even the main runs are not those that were stored.
        numbers.storedRun(0);
        return new StoredStudy(
                entry.study(), entry.key(), numbers.study(), numbers.study().valuation(), numbers, entry.done());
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
