package org.spillover.cli.remote;

import static java.util.stream.Collectors.joining;
import static org.spillover.cli.remote.Connection.encoded;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.files.Bundle;

/** A running Spillover: one method for each route that the commands use. */
public final class Server {
    private final Connection connection;

    public Server(URI url, @Nullable String token, Consumer<String> notices) {
        this.connection = new Connection(url, token, notices);
    }

    public record StoredModel(@Nullable String name, String digest, String title) {}

    private record StoredFiles(String mainFile, byte[] main, Map<String, byte[]> tables) {}

    public People people() {
        return new People(connection);
    }

    public List<StoredModel> models() {
        return List.of(connection.read(connection.request("models"), StoredModel[].class));
    }

    /** Empty if the server has no model of this name or digest. */
    public Optional<Bundle> modelFiles(String model) {
        try {
            StoredFiles files =
                    connection.read(connection.request("models/" + encoded(model) + "/bundle"), StoredFiles.class);
            return Optional.of(Bundle.of(files.mainFile(), files.main(), files.tables()));
        } catch (BadInputException unknown) {
            return Optional.empty();
        }
    }

    /** Without a name, the model is known by its digest alone. */
    public StoredModel upload(Bundle model, Optional<String> name) {
        HttpRequest.Builder request = connection.request("models" + parameter("?name", name));
        return connection.read(new Upload("model", model).postWith(request), StoredModel.class);
    }

    /** @param modelDigest an uploaded model that stands in for the one that the study names */
    public StudyStatus submit(Bundle study, Optional<String> modelDigest) {
        HttpRequest.Builder request = connection
                .request("studies" + parameter("?model", modelDigest))
                .header("Idempotency-Key", UUID.randomUUID().toString());
        return connection.read(new Upload("study", study).postWith(request), StudyStatus.class);
    }

    /**
     * Newest first.
     *
     * @param search text in the name, the model or the owner
     */
    public List<StudyStatus> studies(int limit, Optional<String> state, Optional<String> search) {
        String filters = parameter("&state", state) + parameter("&q", search);
        return connection.readPages("studies", filters, limit, StudyStatus[].class, StudyStatus::id);
    }

    public StudyStatus status(String id) {
        return connection.read(connection.request("studies/" + encoded(id)), StudyStatus.class);
    }

    public StudyStatus cancel(String id) {
        return steer(id, "cancel");
    }

    public StudyStatus resume(String id) {
        return steer(id, "resume");
    }

    private StudyStatus steer(String id, String action) {
        return connection.read(
                connection.request("studies/" + encoded(id) + "/" + action).POST(BodyPublishers.noBody()),
                StudyStatus.class);
    }

    public void delete(String id) {
        connection.exchange(connection.request("studies/" + encoded(id)).DELETE(), HttpResponse::statusCode);
    }

    /** Bad input is refused here, before any of the table is read. */
    public Download results(String id, String table, Map<String, List<String>> parameters) {
        String query = parameters.entrySet().stream()
                .flatMap(
                        entry -> entry.getValue().stream().map(value -> encoded(entry.getKey()) + "=" + encoded(value)))
                .collect(joining("&"));
        return connection.exchange(
                connection.request("results/" + encoded(id) + "/" + encoded(table) + "?" + query), Download::new);
    }

    private static String parameter(String name, Optional<String> value) {
        return value.map(text -> name + "=" + encoded(text)).orElse("");
    }

    /** A table on its way. */
    public static final class Download {
        private final HttpResponse<InputStream> response;

        private Download(HttpResponse<InputStream> response) {
            this.response = response;
        }

        /** One of the API's {@code Spillover-} headers, by the rest of its name. */
        public Optional<String> header(String name) {
            return response.headers().firstValue("Spillover-" + name);
        }

        public void writeTo(OutputStream out) throws IOException {
            try (InputStream body = response.body()) {
                byte[] buffer = new byte[1 << 16];
                for (int size = next(body, buffer); size >= 0; size = next(body, buffer)) {
                    out.write(buffer, 0, size);
                }
            }
        }

        private static int next(InputStream body, byte[] buffer) {
            try {
                return body.read(buffer);
            } catch (IOException e) {
                throw new ServerException(
                        "The connection broke before the table was complete. Ask for it again with `spillover results`.");
            }
        }
    }
}
