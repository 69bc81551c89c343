package org.spillover.core.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.table.TextPage;

/**
 * One kind of question about a study. It owns its key in the study file, the {@link org.spillover.core.study.ExtraRuns}
 * that its reader may return, its tables and its lines in the summary. A new one is a folder beside the others, and a
 * line in {@code Analyses}.
 */
public interface Analysis {
    List<AnalysisTable> tables();

    /** For the keys of the study file that it owns. An analysis with one key usually reads that itself. */
    default List<PartReader> readers() {
        return this instanceof PartReader own ? List.of(own) : List.of();
    }

    /** What a client needs to know besides its tables' rows, as maps and lists under its key in the study file. */
    default Map<String, Object> describe(Study study) {
        return Map.of();
    }

    /** What a reader of the text summary must know before its first figures. */
    default Optional<String> caution(Study study) {
        return Optional.empty();
    }

    /** Adds its lines to the text summary, if the study asks for it. */
    default void summarise(Query query, MainRuns runs, TextPage page) throws IOException {}
}
