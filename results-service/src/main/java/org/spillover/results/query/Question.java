package org.spillover.results.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.ext.web.MIMEHeader;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.spillover.core.answers.TableName;
import org.spillover.core.input.Place;
import org.spillover.core.table.Format;

/**
 * What a request asks of a study. Equal questions have the same answer.
 *
 * @param parameters those for the analyses, not yet checked
 */
record Question(UUID study, TableName table, Format format, SortedMap<String, List<String>> parameters) {
    private static final String FORMAT = "format";
    private static final String DOWNLOAD = "download";

    /** @param standard the format if the request has no wish */
    static Question of(UUID study, TableName table, Format standard, RoutingContext request) {
        Format format = single(parametersOf(request), FORMAT)
                .map(Format::parse)
                .or(() -> accepted(request))
                .orElse(standard);
        return new Question(study, table, format, forAnalyses(request));
    }

    static SortedMap<String, List<String>> forAnalyses(RoutingContext request) {
        SortedMap<String, List<String>> parameters = parametersOf(request);
        parameters.keySet().removeAll(List.of(FORMAT, DOWNLOAD));
        return parameters;
    }

    static boolean isDownload(RoutingContext request) {
        String wish = single(parametersOf(request), DOWNLOAD).orElse("false");
        if (!wish.equals("true") && !wish.equals("false")) {
            throw Place.of(DOWNLOAD).error("'" + wish + "' is neither true nor false.");
        }
        return wish.equals("true");
    }

    Question with(String parameter, String value) {
        if (parameters.containsKey(parameter)) {
            throw Place.of(parameter).error("The path already gives this.");
        }
        SortedMap<String, List<String>> more = new TreeMap<>(parameters);
        more.put(parameter, List.of(value));
        return new Question(study, table, format, more);
    }

    /** Vert.x would match names in any letter case, and split at a semicolon in a scenario's name. */
    private static SortedMap<String, List<String>> parametersOf(RoutingContext request) {
        return new TreeMap<>(
                new QueryStringDecoder(request.request().uri(), UTF_8, true, Integer.MAX_VALUE, true).parameters());
    }

    private static Optional<String> single(Map<String, List<String>> parameters, String name) {
        List<String> values = parameters.getOrDefault(name, List.of());
        if (values.size() > 1) {
            throw Place.of(name).error("This is given " + values.size() + " times. Give it once.");
        }
        return values.stream().findFirst();
    }

    private static Optional<Format> accepted(RoutingContext request) {
        return request.parsedHeaders().accept().stream()
                .filter(type -> type.weight() > 0)
                .map(MIMEHeader::value)
                .flatMap(type -> Arrays.stream(Format.values())
                        .filter(format -> format.mediaType().split(";")[0].equalsIgnoreCase(type)))
                .findFirst();
    }
}
