package org.spillover.results.query;

import io.vertx.core.json.JsonObject;
import java.util.Map;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.StudyContents;
import org.spillover.results.studies.StoredStudy;

/** What a study's results hold, and how much of it is stored so far. */
final class Description {
    private Description() {}

    static JsonObject of(StoredStudy stored) {
        JsonObject description = new JsonObject()
                .put("id", stored.id().toString())
                .put("done", stored.done())
                .put("partial", !stored.complete());
        StudyContents.of(Analyses.query(stored.study(), Map.of())).forEach(description::put);
        return description;
    }
}
