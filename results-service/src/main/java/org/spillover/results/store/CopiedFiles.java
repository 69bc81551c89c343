package org.spillover.results.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.spillover.core.input.Bundle;
import org.spillover.support.studies.StoredFiles;
import org.spillover.support.studies.StudyArchive;

/** The files of studies and models: the database's copy where it has one, and otherwise the original. */
final class CopiedFiles implements StudyArchive {

    /** A bundle as two array columns, its YAML file first. */
    record Columns(String[] names, byte[][] contents) {

        static Columns of(Bundle bundle) {
            Map<String, byte[]> tables = StoredFiles.of(null, bundle).tables();
            return new Columns(
                    Stream.concat(Stream.of(bundle.mainFile()), tables.keySet().stream())
                            .toArray(String[]::new),
                    Stream.concat(Stream.of(bundle.main()), tables.values().stream())
                            .toArray(byte[][]::new));
        }
    }

    private final Database database;
    private final StudyArchive originals;

    CopiedFiles(Database database, StudyArchive originals) {
        this.database = database;
        this.originals = originals;
    }

    @Override
    public Optional<StoredFiles> studyFiles(UUID study) {
        return copy(
                        "select model, file_names, files from study_definition join study on key = study where id = ?",
                        study)
                .or(() -> originals.studyFiles(study));
    }

    @Override
    public Optional<StoredFiles> modelFiles(String digest) {
        return copy("select null::text, file_names, files from model where digest = ?", digest)
                .or(() -> originals.modelFiles(digest));
    }

    private Optional<StoredFiles> copy(String query, Object key) {
        return database.call(sql -> sql.first(query, CopiedFiles::read, key));
    }

    private static StoredFiles read(ResultSet row) throws SQLException {
        String[] names = (String[]) row.getArray(2).getArray();
        byte[][] contents = (byte[][]) row.getArray(3).getArray();
        Map<String, byte[]> tables = new HashMap<>();
        for (int i = 1; i < names.length; i++) {
            tables.put(names[i], contents[i]);
        }
        return new StoredFiles(row.getString(1), names[0], contents[0], tables);
    }
}
