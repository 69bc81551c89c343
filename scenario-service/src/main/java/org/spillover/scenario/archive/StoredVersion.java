package org.spillover.scenario.archive;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "model_version")
class StoredVersion {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @SuppressWarnings("UnusedVariable")
    private long id;

    private String name;
    private int number;

    @ManyToOne
    private StoredModel model;

    private @Nullable Instant savedAt;
    private @Nullable String savedBy;

    @SuppressWarnings("NullAway.Init")
    protected StoredVersion() {}

    StoredVersion(String name, int number, StoredModel model, String savedBy) {
        this.name = name;
        this.number = number;
        this.model = model;
        this.savedAt = Instant.now();
        this.savedBy = savedBy;
    }

    ModelVersion version() {
        return new ModelVersion(name, number, model.digest(), model.title(), savedAt, savedBy);
    }
}
