package org.spillover.support.studies;

import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.study.Study;

/** The bytes of heap that a model or a study holds once it is read, erring high. WeightTest measures the real figures. */
final class Weight {
    private static final long FIXED = 5_000;
    private static final long PER_YAML_BYTE = 30;
    private static final long PER_TABLE_BYTE = 12;
    private static final long PER_INPUT = 250;
    private static final long PER_SCENARIO = 300;
    private static final long PER_LEVEL = 150;

    private Weight() {}

    static long of(Model model) {
        long levels = model.dimensions().stream().mapToLong(Dimension::size).sum();
        return of(model.files()) + PER_INPUT * model.inputs().size() + PER_LEVEL * levels;
    }

    /** With its model, which the study keeps in memory whether or not a cache does. */
    static long of(Study study) {
        return of(study.model())
                + of(study.files())
                + PER_SCENARIO * study.scenarios().size();
    }

    private static long of(Bundle files) {
        long tables = files.tableNames().stream()
                .mapToLong(name -> files.table(name, Place.of(files.mainFile())).length)
                .sum();
        return FIXED + PER_YAML_BYTE * files.main().length + PER_TABLE_BYTE * tables;
    }
}
