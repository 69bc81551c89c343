package org.spillover.core.model.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCatalogTest {

    /** A program may keep its models inside its own jar. */
    @Test
    void findsOnlyFoldersThatHoldAModelOnAnyFileSystem(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("models.zip"), Map.of("create", "true"))) {
            Files.createDirectories(zip.getPath("/models/notes"));
            Files.copy(
                    Path.of("../models/hip-replacement/model.yaml"),
                    Files.createDirectories(zip.getPath("/models/hip")).resolve("model.yaml"));
            ModelCatalog catalog = ModelCatalog.in(zip.getPath("/models"));

            assertThat(catalog.names()).containsExactly("hip");
            assertThat(catalog.find("hip").orElseThrow().currency()).isEqualTo("£");
            assertThat(catalog.find("notes")).isEmpty();
            assertThat(catalog.find("notes/../hip")).isEmpty();
        }
    }
}
