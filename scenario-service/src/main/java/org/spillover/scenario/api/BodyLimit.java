package org.spillover.scenario.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.spillover.core.input.Limit;

/**
 * Holds a body to the limit as it is read, since one sent in chunks states no length. Quarkus's own limit is off: it
 * answers with a bare status and hangs up.
 */
class BodyLimit {

    @ServerRequestFilter
    void count(ContainerRequestContext request) {
        request.setEntityStream(new Counted(request.getEntityStream()));
    }

    /** What was not read is let run out, or a client that is still sending would never see the answer. */
    @ServerResponseFilter
    void dropTheRest(HttpServerRequest request) {
        request.handler(null).resume();
    }

    /** It does not close the body, which would wait for its end. */
    private static final class Counted extends InputStream {
        private final InputStream body;
        private long room = Limit.FILE_BYTES.value();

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
            room -= Math.max(read, 0);
            if (room < 0) {
                throw new WebApplicationException(Response.Status.REQUEST_ENTITY_TOO_LARGE);
            }
            return read;
        }
    }
}
