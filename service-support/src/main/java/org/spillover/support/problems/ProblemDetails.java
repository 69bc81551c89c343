package org.spillover.support.problems;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;

/** The body of every error that a service answers with, after RFC 9457. */
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Located> errors) {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<Integer, String> TITLES = Map.ofEntries(
            Map.entry(400, "Bad Request"),
            Map.entry(401, "Unauthorized"),
            Map.entry(403, "Forbidden"),
            Map.entry(404, "Not Found"),
            Map.entry(405, "Method Not Allowed"),
            Map.entry(406, "Not Acceptable"),
            Map.entry(409, "Conflict"),
            Map.entry(413, "Content Too Large"),
            Map.entry(415, "Unsupported Media Type"),
            Map.entry(429, "Too Many Requests"),
            Map.entry(500, "Internal Server Error"),
            Map.entry(502, "Bad Gateway"),
            Map.entry(503, "Service Unavailable"));

    /** One error or warning in a user's file. A line or column of 0 is unknown. */
    public record Located(String file, int line, int column, String path, String cause) {

        public static List<Located> all(List<Problem> problems) {
            return problems.stream().map(Located::of).toList();
        }

        private static Located of(Problem problem) {
            Place place = problem.place();
            return new Located(place.file(), place.line(), place.column(), place.path(), problem.cause());
        }
    }

    public static ProblemDetails of(int status, String detail) {
        return of(status, detail, List.of());
    }

    public static ProblemDetails of(BadInputException bad) {
        return of(400, String.valueOf(bad.getMessage()), Located.all(bad.problems()));
    }

    private static ProblemDetails of(int status, String detail, List<Located> errors) {
        return new ProblemDetails("about:blank", TITLES.getOrDefault(status, "Error"), status, detail, errors);
    }

    /** Those that must go with this body. */
    public Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("Content-Type", MEDIA_TYPE, "WWW-Authenticate", "Bearer");
            case 503 -> Map.of("Content-Type", MEDIA_TYPE, "Retry-After", "2");
            default -> Map.of("Content-Type", MEDIA_TYPE);
        };
    }

    public String json() {
        return JSON.valueToTree(this).toString();
    }
}
