package org.spillover.results.query;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.spillover.results.store.StoredStudies;
import org.spillover.results.store.StoredStudy;

/** Finds the study that a request's path names. */
@Singleton
final class StudyPaths {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final StoredStudies studies;

    StudyPaths(StoredStudies studies) {
        this.studies = studies;
    }

    StoredStudy study(RoutingContext request) {
        String id = request.pathParam("id");
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .map(UUID::fromString)
                .flatMap(studies::find)
                .orElseThrow(() -> new Refusal(404, "There is no study '" + id + "'."));
    }
}
