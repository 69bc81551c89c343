package org.spillover.results.query;

import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/**
 * A response that is written at the writer's pace and sent at the client's. What the client has yet to take waits in a
 * {@link Spool}, so a slow client holds no thread and no memory. Only when the spool is full does the writer wait.
 *
 * <p>Nothing is sent, not even the headers, until a chunk is full: an early failure can still get its own status.
 */
final class Download extends OutputStream {
    private static final Logger LOG = Logger.getLogger(Download.class);
    private static final int CHUNK_BYTES = 1 << 16;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Vertx vertx;
    private final HttpServerResponse response;
    private final MultiMap headers;
    private final Spool spool;
    private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    private boolean begun;
    private boolean sending;
    private boolean written;
    private boolean broken;

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Download(Vertx vertx, HttpServerResponse response, MultiMap headers, Spool.Space space) {
        this.vertx = vertx;
        this.response = response;
        this.headers = headers;
        this.spool = new Spool(space);
    }

    /**
     * Returns once the content is written, which may be long before it has been sent. A failure is thrown while it can
     * still be answered. After that it breaks the connection, so that half a table does not pass for a whole one.
     */
    void send(Content content) {
        try {
            content.writeTo(this);
            finish();
        } catch (CancellationException clientHasGone) {
            breakOff();
        } catch (IOException e) {
            fail(new UncheckedIOException(e));
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, CHUNK_BYTES - chunk.size());
            chunk.write(bytes, offset + done, part);
            done += part;
            if (chunk.size() == CHUNK_BYTES) {
                pass(chunk.toByteArray());
                chunk.reset();
            }
        }
    }

    private void finish() {
        if (begun) {
            pass(chunk.toByteArray());
            endOnceSent();
        } else {
            response.headers().addAll(headers);
            response.end(Buffer.buffer(chunk.toByteArray()));
        }
    }

    private void fail(RuntimeException failure) {
        if (!begun) {
            throw failure;
        }
        LOG.warn("An answer broke off", failure);
        breakOff();
    }

    private synchronized void pass(byte[] bytes) {
        if (!begun) {
            response.setChunked(true).headers().addAll(headers);
            begun = true;
        }
        while (sending && !broken && !spool.add(bytes)) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The service is stopping");
            }
        }
        if (broken) {
            throw new CancellationException("The client has stopped reading");
        }
        if (!sending && bytes.length > 0) {
            transmit(bytes);
        }
    }

    private synchronized void endOnceSent() {
        written = true;
        if (!sending && !broken) {
            response.end();
        }
    }

    private void transmit(byte[] bytes) {
        sending = true;
        long timer = vertx.setTimer(PATIENCE.toMillis(), late -> offEventLoop(this::breakOff));
        response.write(Buffer.buffer(bytes)).onComplete(taken -> {
            vertx.cancelTimer(timer);
            offEventLoop(taken.succeeded() ? this::transmitNext : this::breakOff);
        });
    }

    private synchronized void transmitNext() {
        try {
            byte[] next = spool.remove(CHUNK_BYTES);
            sending = false;
            if (next.length > 0) {
                transmit(next);
            } else if (written) {
                endOnceSent();
            }
            notifyAll();
        } catch (IOException | RuntimeException e) {
            LOG.warn("An answer broke off", e);
            breakOff();
        }
    }

    private synchronized void breakOff() {
        broken = true;
        notifyAll();
        response.reset();
        try {
            spool.clear();
        } catch (IOException e) {
            LOG.warn("A temporary file cannot be closed", e);
        }
    }

    private void offEventLoop(Runnable step) {
        vertx.executeBlocking(Executors.callable(step), false);
    }
}
