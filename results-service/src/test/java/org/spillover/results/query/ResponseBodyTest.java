package org.spillover.results.query;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ResponseBodyTest {
    private static final long BODY_BYTES = 200 << 20;

    private final Vertx vertx = Vertx.vertx();
    private final AtomicLong written = new AtomicLong();
    private final CompletableFuture<Throwable> stoppedBy = new CompletableFuture<>();

    @AfterEach
    void stop() {
        vertx.close();
    }

    @Test
    void theWriterWaitsForAClientThatDoesNotReadAndStopsWhenItLeaves() throws Exception {
        HttpServer server = vertx.createHttpServer()
                .requestHandler(request -> vertx.executeBlocking(() -> {
                            writeMuch(new ResponseBody(request.response(), MultiMap.caseInsensitiveMultiMap()));
                            return request;
                        })
                        .onFailure(stoppedBy::complete))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();

        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), server.actualPort())) {
            client.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(US_ASCII));
            AtomicLong seen = new AtomicLong();
            await().pollInterval(Duration.ofMillis(300))
                    .until(() -> written.get() > 0 && seen.getAndSet(written.get()) == written.get());

            assertThat(written.get())
                    .as("no more than the sockets' own buffers")
                    .isLessThan(BODY_BYTES / 10);
        }
        assertThat(stoppedBy).succeedsWithin(Duration.ofSeconds(30)).isInstanceOf(CancellationException.class);
    }

    private void writeMuch(ResponseBody body) {
        byte[] part = new byte[8192];
        body.send(out -> {
            while (written.addAndGet(part.length) < BODY_BYTES) {
                out.write(part);
            }
        });
    }
}
