package org.spillover.results.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DownloadTest {
    /** Far more than the sockets' own buffers take. */
    private static final int PARTS = 6_000;

    private static final int PART_BYTES = 10_000;

    private final Vertx vertx = Vertx.vertx();
    private final AtomicLong partsWritten = new AtomicLong();
    private final CompletableFuture<Object> writer = new CompletableFuture<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        vertx.close();
    }

    @Test
    void theWriterFinishesBeforeTheClientReadsAndTheClientStillGetsAllInOrder() throws Exception {
        InputStream body = request(Long.MAX_VALUE, this::numberedParts);

        writer.get();

        assertWhole(body);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withTheSpoolFullTheWriterKeepsTheClientsPace() throws Exception {
        InputStream body = request(1_000_000, this::numberedParts);

        awaitStandstill();

        assertThat(partsWritten).hasValueLessThan(PARTS / 2);
        assertWhole(body);
    }

    @Test
    void theWriterStopsWhenTheClientLeaves() throws Exception {
        InputStream body = request(1_000_000, this::numberedParts);
        awaitStandstill();

        body.close();

        writer.get();
        assertThat(partsWritten).hasValueLessThan(PARTS);
    }

    @Test
    void aFailureOnTheWayBreaksTheConnection() throws Exception {
        InputStream body = request(Long.MAX_VALUE, out -> {
            numberedParts(out);
            throw new IOException("The database has gone");
        });

        assertThatIOException().isThrownBy(() -> body.transferTo(OutputStream.nullOutputStream()));
    }

    private InputStream request(long spoolBytes, Download.Content content) throws Exception {
        Spool.Space space = new Spool.Space(folder, spoolBytes);
        HttpServer server = vertx.createHttpServer()
                .requestHandler(request -> {
                    Download download =
                            new Download(vertx, request.response(), MultiMap.caseInsensitiveMultiMap(), space);
                    vertx.executeBlocking(Executors.callable(() -> download.send(content)), false)
                            .onComplete(writer::complete);
                })
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .get();
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.actualPort()))
                                .build(),
                        BodyHandlers.ofInputStream())
                .body();
    }

    private void numberedParts(OutputStream out) throws IOException {
        for (int part = 0; part < PARTS; part++) {
            out.write(ByteBuffer.allocate(PART_BYTES).putInt(part).array());
            partsWritten.incrementAndGet();
        }
    }

    private void awaitStandstill() {
        AtomicLong seen = new AtomicLong();
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(300))
                .until(() -> seen.getAndSet(partsWritten.get()) == partsWritten.get());
    }

    private static void assertWhole(InputStream body) throws IOException {
        DataInputStream parts = new DataInputStream(new BufferedInputStream(body));
        for (int part = 0; part < PARTS; part++) {
            assertThat(parts.readInt()).isEqualTo(part);
            parts.skipNBytes(PART_BYTES - Integer.BYTES);
        }
        assertThat(parts.read()).isEqualTo(-1);
    }
}
