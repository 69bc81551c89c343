package org.spillover.scenario.manifests;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.spillover.core.manifest.Manifest;

/** In a row of its own, so that listing or dispatching studies reads none. */
@Entity
@Table(name = "manifest")
class StoredManifest {

    @Id
    @SuppressWarnings("UnusedVariable") // Hibernate's.
    private UUID studyId;

    private String content;

    @SuppressWarnings("NullAway.Init")
    protected StoredManifest() {}

    StoredManifest(UUID study, Manifest manifest) {
        studyId = study;
        content = manifest.toJson();
    }

    String json() {
        return content;
    }
}
