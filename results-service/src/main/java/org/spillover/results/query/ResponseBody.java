package org.spillover.results.query;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A response written from a worker thread, which waits for a slow client instead of piling bytes up. Nothing is sent,
 * not even the headers, until a chunk is full: an early failure can still get its own status.
 */
final class ResponseBody extends OutputStream {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpServerResponse response;
    private final MultiMap headers;
    private Buffer chunk = Buffer.buffer();
    private Future<Void> lastSent = Future.succeededFuture();
    private boolean begun;

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    ResponseBody(HttpServerResponse response, MultiMap headers) {
        this.response = response;
        this.headers = headers;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        chunk.appendBytes(bytes, offset, length);
        if (chunk.length() >= CHUNK_BYTES) {
            if (!begun) {
                response.setChunked(true).headers().addAll(headers);
                begun = true;
            }
            awaitClient();
            lastSent = response.write(chunk);
            chunk = Buffer.buffer(CHUNK_BYTES + length);
        }
    }

    /** Sends the whole response. */
    void send(Content content) {
        try {
            content.writeTo(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!begun) {
            response.headers().addAll(headers);
        }
        response.end(chunk);
    }

    private void awaitClient() {
        try {
            lastSent.toCompletionStage().toCompletableFuture().get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new CancellationException("The client has stopped reading");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        }
    }
}
