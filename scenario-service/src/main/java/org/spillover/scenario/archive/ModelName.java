package org.spillover.scenario.archive;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** The name of an uploaded model, which means the newest upload under it. */
@Entity
class ModelName {
    @Id
    private String name;

    @ManyToOne
    private StoredModel model;

    @SuppressWarnings("NullAway.Init")
    protected ModelName() {}

    ModelName(String name, StoredModel model) {
        this.name = name;
        this.model = model;
    }

    ModelListing listing() {
        return model.listedAs(name);
    }

    String digest() {
        return model.digest();
    }
}
