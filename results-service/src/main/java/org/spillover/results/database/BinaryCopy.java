package org.spillover.results.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;

/** Rows in PostgreSQL's binary COPY format, its quickest way in. Closing without {@link #finish} abandons them. */
public final class BinaryCopy implements AutoCloseable {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final int BUFFER_BYTES = 1 << 17;
    private static final int VALUES_IN_BUFFER = BUFFER_BYTES / Double.BYTES;
    private static final int NULL = -1;
    private static final short END = -1;
    private static final byte JSONB_VERSION = 1;

    private final CopyIn copy;
    private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).put(HEADER);

    BinaryCopy(CopyIn copy) {
        this.copy = copy;
    }

    public BinaryCopy row(int columns) throws SQLException {
        room(Short.BYTES).putShort((short) columns);
        return this;
    }

    public BinaryCopy integer(int value) throws SQLException {
        field(Integer.BYTES).putInt(value);
        return this;
    }

    public BinaryCopy bigint(long value) throws SQLException {
        field(Long.BYTES).putLong(value);
        return this;
    }

    public BinaryCopy bool(boolean value) throws SQLException {
        field(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public BinaryCopy float8(double value) throws SQLException {
        field(Double.BYTES).putDouble(value);
        return this;
    }

    public BinaryCopy text(String value) throws SQLException {
        byte[] bytes = Sql.text(value).getBytes(UTF_8);
        field(bytes.length).put(bytes);
        return this;
    }

    public BinaryCopy jsonb(String json) throws SQLException {
        byte[] bytes = json.getBytes(UTF_8);
        field(1 + bytes.length).put(JSONB_VERSION).put(bytes);
        return this;
    }

    /** A {@code bytea} of {@link Doubles}. A long one passes through the buffer a stretch at a time. */
    public BinaryCopy packed(double[] values) throws SQLException {
        room(Integer.BYTES).putInt(Math.multiplyExact(values.length, Double.BYTES));
        for (int from = 0; from < values.length; from += VALUES_IN_BUFFER) {
            int count = Math.min(VALUES_IN_BUFFER, values.length - from);
            Doubles.packInto(room(count * Double.BYTES), values, from, count);
        }
        return this;
    }

    public BinaryCopy float8Array(double @Nullable [] values) throws SQLException {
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

    public void finish() throws SQLException {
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
