package org.spillover.results.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;
import org.spillover.core.trace.Trace;

/** Rows in PostgreSQL's binary COPY format, its quickest way in. Closing without {@link #finish} abandons them. */
final class BinaryCopy implements AutoCloseable {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final int BUFFER_BYTES = 1 << 17;
    private static final int NULL = -1;
    private static final short END = -1;
    private static final byte JSONB_VERSION = 1;

    private final CopyIn copy;
    private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).put(HEADER);

    BinaryCopy(CopyIn copy) {
        this.copy = copy;
    }

    BinaryCopy row(int columns) throws SQLException {
        room(Short.BYTES).putShort((short) columns);
        return this;
    }

    BinaryCopy integer(int value) throws SQLException {
        field(Integer.BYTES).putInt(value);
        return this;
    }

    BinaryCopy bigint(long value) throws SQLException {
        field(Long.BYTES).putLong(value);
        return this;
    }

    BinaryCopy bool(boolean value) throws SQLException {
        field(1).put((byte) (value ? 1 : 0));
        return this;
    }

    BinaryCopy float8(double value) throws SQLException {
        field(Double.BYTES).putDouble(value);
        return this;
    }

    BinaryCopy text(String value) throws SQLException {
        byte[] bytes = Sql.text(value).getBytes(UTF_8);
        field(bytes.length).put(bytes);
        return this;
    }

    BinaryCopy jsonb(String json) throws SQLException {
        byte[] bytes = json.getBytes(UTF_8);
        field(1 + bytes.length).put(JSONB_VERSION).put(bytes);
        return this;
    }

    /** A {@code bytea} of {@link Doubles}. */
    BinaryCopy packed(double[] values) throws SQLException {
        Doubles.packInto(field(values.length * Double.BYTES), values);
        return this;
    }

    /** A {@code bytea} of all the trace's cycles, which is never in memory as a whole. */
    BinaryCopy packed(Trace trace) throws SQLException {
        int cycles = trace.layout().cycles() + 1;
        int cycleBytes = trace.layout().width() * Double.BYTES;
        room(Integer.BYTES).putInt(Math.multiplyExact(cycles, cycleBytes));
        int step = Math.max(1, BUFFER_BYTES / cycleBytes);
        for (int from = 0; from < cycles; from += step) {
            double[] part = trace.copyCycles(from, Math.min(cycles, from + step));
            Doubles.packInto(room(part.length * Double.BYTES), part);
        }
        return this;
    }

    BinaryCopy float8Array(double @Nullable [] values) throws SQLException {
        if (values == null) {
            room(Integer.BYTES).putInt(NULL);
            return this;
        }
        ByteBuffer array = field(Doubles.ARRAY_HEADER_BYTES + values.length * Doubles.ARRAY_ELEMENT_BYTES);
        // One dimension, no nulls, the type, the length, the first index.
        array.putInt(1).putInt(0).putInt(Oid.FLOAT8).putInt(values.length).putInt(1);
        for (double value : values) {
            array.putInt(Double.BYTES).putDouble(value);
        }
        return this;
    }

    void finish() throws SQLException {
        room(Short.BYTES).putShort(END);
        send();
        copy.endCopy();
    }

    @Override
    public void close() throws SQLException {
        if (copy.isActive()) {
            copy.cancelCopy();
        }
    }

    private ByteBuffer field(int bytes) throws SQLException {
        return room(Integer.BYTES + bytes).putInt(bytes);
    }

    private ByteBuffer room(int bytes) throws SQLException {
        if (buffer.remaining() < bytes) {
            send();
            if (buffer.capacity() < bytes) {
                buffer = ByteBuffer.allocate(bytes);
            }
        }
        return buffer;
    }

    private void send() throws SQLException {
        copy.writeToCopy(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
