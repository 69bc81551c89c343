package org.spillover.core.validation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;

/** The tables of one model's example studies, each worked out once, by the code that {@code run} uses. */
final class ExampleStudies {
    private record Request(String study, String table) {}

    private final ModelCatalog catalog;
    private final Path folder;
    private final int threads;
    private final Map<String, Study> studies = new HashMap<>();
    private final Map<Request, List<Map<String, @Nullable Object>>> tables = new HashMap<>();

    ExampleStudies(ModelCatalog catalog, String model, int threads) {
        this.catalog = catalog;
        this.folder = catalog.folder(model).resolve("studies");
        this.threads = threads;
    }

    List<Map<String, @Nullable Object>> rows(String study, String table) {
        return tables.computeIfAbsent(new Request(study, table), this::run);
    }

    private List<Map<String, @Nullable Object>> run(Request request) {
        Study study = studies.computeIfAbsent(request.study(), this::read);
        try (LocalRuns runs = new LocalRuns(study, threads)) {
            return Tables.of(study, runs)
                    .table(TableName.parse(request.table()), Query.of(study))
                    .toList();
        }
    }

    private Study read(String name) {
        Path file = folder.resolve(name + ".yaml");
        return Analyses.readStudy(FileSource.at(file), ModelResolver.local(catalog, file));
    }
}
