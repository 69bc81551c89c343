package org.spillover.results.studies;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Gives each study of release 0.1 its manifest now, while its files can still be read as that release read them. It is
 * no Flyway migration, since one study that cannot be read must neither stop the service nor be passed over for ever.
 */
@Singleton
final class ManifestMigration {
    private static final Logger LOG = Logger.getLogger(ManifestMigration.class);

    private ManifestMigration() {}

    static void migrate(@Observes StartupEvent event, StudyDefinitions definitions, StoredStudies studies) {
        for (UUID id : definitions.withoutManifest()) {
            try {
                studies.find(id).ifPresent(study -> LOG.debugf("Study %s now has a manifest", id));
            } catch (RuntimeException e) {
                LOG.warnf("Study %s has no manifest yet, and is tried again at the next start: %s", id, e.getMessage());
            }
        }
    }
}
