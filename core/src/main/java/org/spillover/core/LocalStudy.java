package org.spillover.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.StudyContents;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Problem;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.table.Format;

/**
 * A study that runs in this process, and gives the tables and numbers of {@code spillover run}.
 *
 * <p>No run is kept: each table makes the runs that it needs. A table's name and query parameters are those of the HTTP
 * API, in {@code docs/reference/tables.md}. A wrong one throws {@link BadInputException}, and a run that meets an impossible
 * value throws {@link RunFailedException}.
 */
public final class LocalStudy implements AutoCloseable {
    private final Study study;
    private final LocalRuns runs;
    private final Tables tables;

    private LocalStudy(Study study, int threads) {
        this.study = study;
        this.runs = new LocalRuns(study, threads);
        this.tables = Tables.of(study, runs);
    }

    /**
     * Reads and checks a study and its model.
     *
     * @param models the folder of the models that a study may call by name
     * @param threads how many work at once, at least 1; the results do not depend on it
     * @throws BadInputException with every problem found in the files
     */
    public static LocalStudy open(Path studyFile, Path models, int threads) {
        ModelResolver resolver = ModelResolver.local(ModelCatalog.in(models), studyFile);
        return new LocalStudy(Analyses.readStudy(FileSource.at(studyFile), resolver), threads);
    }

    public String name() {
        return study.name();
    }

    public long runs() {
        return study.runs();
    }

    /** What is allowed but probably not meant, in the model and then in the study. */
    public List<Problem> warnings() {
        return Stream.concat(study.model().warnings().stream(), study.warnings().stream())
                .toList();
    }

    /** The names of the tables that make sense for this study. */
    public List<String> tables() {
        return StudyContents.tables(study);
    }

    /**
     * A whole table, each row by column name. A cell is a {@code String}, {@code Number} or {@code Boolean}, or null
     * where it is undefined. For a table too large for memory, filter it or {@link #write} it.
     */
    public List<Map<String, @Nullable Object>> rows(String table, Map<String, List<String>> query) {
        return tables.table(TableName.parse(table), Analyses.query(study, query))
                .toList();
    }

    /** Streams a table as {@code table}, {@code csv}, {@code json} or {@code xlsx}, and leaves {@code out} open. */
    public void write(String table, Map<String, List<String>> query, String format, OutputStream out)
            throws IOException {
        tables.export(TableName.parse(table), Analyses.query(study, query), Format.parse(format))
                .writeTo(out);
    }

    /** Stops the threads. */
    @Override
    public void close() {
        runs.close();
    }
}
