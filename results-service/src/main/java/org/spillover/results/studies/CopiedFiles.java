package org.spillover.results.studies;

import jakarta.persistence.Embeddable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.files.Bundle;
import org.spillover.support.studies.StoredFiles;

/** The files of a study or a model as two array columns, the YAML file first. */
@Embeddable
class CopiedFiles {
    private String[] fileNames;
    private byte[][] files;

    @SuppressWarnings("NullAway.Init")
    protected CopiedFiles() {}

    CopiedFiles(Bundle bundle) {
        Map<String, byte[]> tables = StoredFiles.of(null, bundle).tables();
        fileNames = Stream.concat(Stream.of(bundle.mainFile()), tables.keySet().stream())
                .toArray(String[]::new);
        files = Stream.concat(Stream.of(bundle.main()), tables.values().stream())
                .toArray(byte[][]::new);
    }

    /** @param model for a study's files, the digest of its model */
    StoredFiles of(@Nullable String model) {
        Map<String, byte[]> tables = new HashMap<>();
        for (int i = 1; i < fileNames.length; i++) {
            tables.put(fileNames[i], files[i]);
        }
        return new StoredFiles(model, fileNames[0], files[0], tables);
    }
}
