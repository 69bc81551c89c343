package org.spillover.results.web;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.streams.Pipe;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.spillover.results.query.Refusal;

/** Passes the scenario service's routes through, streaming both ways, so that users need one origin. */
@Singleton
final class Forwarder {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int SILENCE_MILLIS = 120_000;
    private static final List<String> REQUEST_HEADERS =
            List.of("Accept", "Authorization", "Content-Length", "Content-Type", "Idempotency-Key");
    private static final List<String> CONNECTION_HEADERS = List.of("Connection", "Keep-Alive", "Transfer-Encoding");

    private final HttpClient client;
    private final String origin;
    private final Optional<String> token;

    Forwarder(
            Vertx vertx,
            @ConfigProperty(name = "spillover.scenario.url") URI scenarioService,
            @ConfigProperty(name = "spillover.token") Optional<String> token) {
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS), new PoolOptions().setHttp1MaxSize(64));
        this.origin = scenarioService.getScheme() + "://" + scenarioService.getRawAuthority();
        this.token = token;
    }

    void forward(RoutingContext request) {
        // The path that the guard saw, not the one that was typed.
        forward(request, request.normalizedPath());
    }

    void forwardForOpenApi(RoutingContext request) {
        forward(request, "/q/openapi");
    }

    private void forward(RoutingContext request, String path) {
        HttpServerRequest in = request.request();
        RequestOptions options = new RequestOptions()
                .setMethod(in.method())
                .setAbsoluteURI(origin + path + (in.query() == null ? "" : "?" + in.query()))
                .setHeaders(headersFor(in))
                .setIdleTimeout(SILENCE_MILLIS);
        Pipe<Buffer> upload = in.pipe().endOnFailure(false);
        client.request(options)
                .onFailure(unreachable -> upload.close())
                .compose(out -> exchange(upload, out))
                .compose(answer -> relay(answer, request.response()))
                .onFailure(failure -> request.fail(
                        request.response().headWritten()
                                ? failure
                                : new Refusal(503, "The scenario service is away. Try again shortly.")));
    }

    private MultiMap headersFor(HttpServerRequest in) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap();
        REQUEST_HEADERS.forEach(name -> headers.add(name, in.headers().getAll(name)));
        // The caller has been admitted, perhaps by a cookie that means nothing over there.
        token.ifPresent(secret -> headers.set("Authorization", "Bearer " + secret.strip()));
        return headers;
    }

    /** The answer may come before the upload ends, as a refusal of its size does. */
    private static Future<HttpClientResponse> exchange(Pipe<Buffer> upload, HttpClientRequest out) {
        out.setChunked(!out.headers().contains("Content-Length"));
        // The response's future reports the same failures, which Vert.x would otherwise log.
        out.exceptionHandler(reported -> {});
        // Half an upload must not be taken for the whole.
        upload.to(out).onFailure(broken -> out.reset());
        return out.response();
    }

    private Future<Void> relay(HttpClientResponse answer, HttpServerResponse response) {
        answer.headers().names().forEach(response.headers()::remove);
        response.setStatusCode(answer.statusCode()).headers().addAll(answer.headers());
        CONNECTION_HEADERS.forEach(response.headers()::remove);
        response.setChunked(answer.getHeader("Transfer-Encoding") != null);
        String location = answer.getHeader("Location");
        if (location != null && location.startsWith(origin)) {
            response.putHeader("Location", location.substring(origin.length()));
        }
        return answer.pipe().endOnFailure(false).to(response);
    }
}
