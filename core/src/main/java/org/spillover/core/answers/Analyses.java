package org.spillover.core.answers;

import java.util.List;
import java.util.Map;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.input.FileSource;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.study.read.StudyReader;

/** Reads studies, and the queries that are put to them. */
public final class Analyses {
    private Analyses() {}

    /** Throws {@link org.spillover.core.input.BadInputException} with all that is wrong. */
    public static Study readStudy(FileSource files, ModelResolver models) {
        return StudyReader.read(files, models);
    }

    /** Reads the parameters of {@code docs/tables.md}, and refuses a name or a value that the study does not know. */
    public static Query query(Study study, Map<String, List<String>> parameters) {
        return Query.parse(study, parameters);
    }
}
