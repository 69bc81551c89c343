package org.spillover.results.web;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.spillover.support.access.OnBehalf;
import org.spillover.support.access.Person;
import org.spillover.support.problems.ProblemDetails;
import org.spillover.support.settings.SharedSettings;

/** Passes the scenario service's routes through Vert.x's proxy, so that users need one origin. */
@Singleton
final class Forwarder {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int SILENCE_MILLIS = 120_000;
    private static final List<String> PASSED_ON = List.of("Accept", "Authorization", "Content-Type", "Idempotency-Key");

    private final HttpClient client;
    private final String origin;
    private final Optional<String> token;

    Forwarder(Vertx vertx, SharedSettings settings) {
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS), new PoolOptions().setHttp1MaxSize(64));
        this.origin = settings.scenarioUrl().getScheme() + "://"
                + settings.scenarioUrl().getRawAuthority();
        this.token = settings.token();
    }

    void forward(RoutingContext request) {
        // The path that the guard saw, not the one that was typed.
        String path = request.normalizedPath();
        HttpServerRequest in = request.request();
        if (in.version() == HttpVersion.HTTP_2
                && !in.method().equals(HttpMethod.GET)
                && !in.headers().contains("Content-Length")) {
            // The proxy sends a body of unknown length only if it came in chunks, for which HTTP/2 has no header.
            in.headers().set("Transfer-Encoding", "chunked");
        }
        HttpProxy.reverseProxy(client)
                .origin(call -> client.request(
                        new RequestOptions().setAbsoluteURI(origin).setIdleTimeout(SILENCE_MILLIS)))
                .addInterceptor(
                        new Rewriter(path + (in.query() == null ? "" : "?" + in.query()), Person.behind(request)))
                .handle(in);
    }

    private final class Rewriter implements ProxyInterceptor {
        private final String uri;
        private final Person caller;

        Rewriter(String uri, Person caller) {
            this.uri = uri;
            this.caller = caller;
        }

        @Override
        public Future<ProxyResponse> handleProxyRequest(ProxyContext call) {
            ProxyRequest request = call.request().setURI(uri);
            MultiMap headers = request.headers().clear();
            PASSED_ON.forEach(
                    name -> headers.add(name, request.proxiedRequest().headers().getAll(name)));
            // The caller has been admitted, perhaps by a cookie that means nothing over there.
            token.ifPresent(secret -> headers.set("Authorization", "Bearer " + secret));
            headers.set(OnBehalf.HEADER, OnBehalf.of(caller));
            return call.sendRequest().otherwise(unreachable -> away(request));
        }

        @Override
        public Future<Void> handleProxyResponse(ProxyContext call) {
            MultiMap headers = call.response().headers().remove("Connection").remove("Keep-Alive");
            // Both services set some, and the proxy would send those twice.
            headers.names().forEach(call.request().proxiedRequest().response().headers()::remove);
            String location = headers.get("Location");
            if (location != null && location.startsWith(origin)) {
                headers.set("Location", location.substring(origin.length()));
            }
            return call.sendResponse();
        }

        private static ProxyResponse away(ProxyRequest request) {
            ProblemDetails problem = ProblemDetails.of(503, "The scenario service is away. Try again shortly.");
            ProxyResponse response = request.release().response().setStatusCode(problem.status());
            problem.headers().forEach(response::putHeader);
            return response.setBody(Body.body(Buffer.buffer(problem.json())));
        }
    }
}
