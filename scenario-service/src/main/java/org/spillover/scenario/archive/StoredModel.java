package org.spillover.scenario.archive;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.scenario.Database;

@Entity
@Table(name = "model")
class StoredModel {
    @Id
    private String digest;

    private String title;
    private String description;
    private String source;

    @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
    @JoinColumn(name = "bundle_id")
    private StoredBundle files;

    @SuppressWarnings("NullAway.Init")
    protected StoredModel() {}

    StoredModel(Model model) {
        digest = model.digest();
        title = Database.text(model.title());
        description = Database.text(model.description());
        source = Database.text(model.source());
        files = new StoredBundle(model.files());
    }

    ModelListing listedAs(String name) {
        return new ModelListing(name, digest, title, description, source, false);
    }

    String digest() {
        return digest;
    }

    String title() {
        return title;
    }

    Bundle files() {
        return files.bundle();
    }
}
