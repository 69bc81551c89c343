package org.spillover.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;

/** The studies that are timed, by their paths from the repository's root. */
public final class Studies {
    static final String POPULATIONS = "benchmarks/studies/populations.yaml";
    static final String HIP_1_000 = "benchmarks/studies/hip-1000.yaml";
    static final String HIP_10_000 = "benchmarks/studies/hip-10000.yaml";

    private Studies() {}

    static ModelCatalog catalog() {
        return ModelCatalog.in(Path.of("models"));
    }

    static String mainExample(String model) {
        return "models/" + model + "/studies/main.yaml";
    }

    /** Reads the model anew too. */
    public static Study read(String file) {
        return Analyses.readStudy(FileSource.at(Path.of(file)), ModelResolver.local(catalog(), Path.of(file)));
    }

    /** Makes every run, and discounts and totals each. */
    static List<double @Nullable []> totals(Study study, RunSource runs) {
        return runs.totals(LongStream.range(0, study.runs()).toArray(), study.valuation());
    }
}
