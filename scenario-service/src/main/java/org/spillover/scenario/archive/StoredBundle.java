package org.spillover.scenario.archive;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.spillover.core.input.files.Bundle;
import org.spillover.support.studies.StoredFiles;

/** A YAML file and its tables, in rows of their own so that listing studies or models reads none of them. */
@Entity
@Table(name = "bundle")
public class StoredBundle {
    @Id
    private UUID id;

    private String mainFile;
    private byte[] main;

    @ElementCollection
    @CollectionTable(name = "bundle_table", joinColumns = @JoinColumn(name = "bundle_id"))
    @MapKeyColumn(name = "name")
    @Column(name = "content")
    private Map<String, byte[]> tables;

    @SuppressWarnings("NullAway.Init")
    protected StoredBundle() {}

    public StoredBundle(Bundle bundle) {
        id = UUID.randomUUID();
        mainFile = bundle.mainFile();
        main = bundle.main();
        tables = new HashMap<>(StoredFiles.of(null, bundle).tables());
    }

    public Bundle bundle() {
        return Bundle.of(mainFile, main, tables);
    }
}
