package org.spillover.support.studies;

import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;

/**
 * A {@link Bundle} in the shape in which services send it as JSON.
 *
 * @param model for a study, the digest of its model
 */
@JsonNaming(SnakeCaseStrategy.class)
public record StoredFiles(@Nullable String model, String mainFile, byte[] main, Map<String, byte[]> tables) {

    public static StoredFiles of(@Nullable String model, Bundle bundle) {
        Map<String, byte[]> tables = new TreeMap<>();
        bundle.tableNames().forEach(name -> tables.put(name, bundle.table(name, Place.of(bundle.mainFile()))));
        return new StoredFiles(model, bundle.mainFile(), bundle.main(), tables);
    }

    public Bundle bundle() {
        return Bundle.of(mainFile, main, tables);
    }
}
