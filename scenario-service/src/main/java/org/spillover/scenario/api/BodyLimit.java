package org.spillover.scenario.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.support.problems.Refusal;

/**
 * Holds each body to the limit, and all bodies together to a few times that. They are counted as they are read, since
 * one sent in chunks states no length, and a slow sender should hold no more than it has sent. Quarkus's own limit is
 * off: it answers with a bare status and hangs up.
 */
@Singleton
class BodyLimit {
    private static final int AFTER_THE_GUARD = 50;
    private static final int LARGEST_AT_ONCE = 3;

    private final AtomicLong heldByAll = new AtomicLong();

    static Refusal tooLarge() {
        return new Refusal(
                413,
                String.valueOf(Limit.FILE_BYTES.exceeded(Place.of("request")).getMessage()));
    }

    void install(@Observes Filters filters) {
        filters.register(BodyLimit::beforeReading, AFTER_THE_GUARD);
    }

    private static void beforeReading(RoutingContext call) {
        String length = call.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length.strip()) > Limit.FILE_BYTES.value()) {
            call.fail(tooLarge());
            return;
        }
        // A body that is not a multipart form is a file, whatever type its client gave it, or none.
        String type = call.request().getHeader("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)) {
            call.request().headers().set("Content-Type", MediaType.APPLICATION_OCTET_STREAM);
        }
        call.next();
    }

    @ServerRequestFilter
    void count(ContainerRequestContext request, RoutingContext call) {
        Counted body = new Counted(request.getEntityStream());
        call.addEndHandler(ended -> body.release());
        request.setEntityStream(body);
    }

    /** What was not read is let run out, or a client that is still sending would never see the answer. */
    @ServerResponseFilter
    void dropTheRest(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(null).resume();
        }
    }

    /** It does not close the body, which would wait for its end. */
    private final class Counted extends InputStream {
        private final InputStream body;
        private final long most = Limit.FILE_BYTES.value();
        private long held;
        private boolean released;

        Counted(InputStream body) {
            this.body = body;
        }

        @Override
        public int read() throws IOException {
            byte[] one = readNBytes(1);
            return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = body.read(bytes, offset, length);
            if (read > 0) {
                hold(read);
            }
            return read;
        }

        private synchronized void hold(int bytes) throws IOException {
            if (released) {
                throw new IOException("The connection has closed");
            }
            held += bytes;
            boolean crowded = heldByAll.addAndGet(bytes) / LARGEST_AT_ONCE > most;
            if (held > most || crowded) {
                // At once, so that the other uploads are not refused too.
                release();
                throw held > most ? tooLarge() : Upload.busy();
            }
        }

        synchronized void release() {
            if (!released) {
                released = true;
                heldByAll.addAndGet(-held);
            }
        }
    }
}
