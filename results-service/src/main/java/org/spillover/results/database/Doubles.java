package org.spillover.results.database;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;

/** Doubles to and from the bytes of the database, bit for bit and with no boxing. */
public final class Doubles {
    static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;
    static final int ARRAY_ELEMENT_BYTES = Integer.BYTES + Double.BYTES;

    private Doubles() {}

    static void packInto(ByteBuffer target, double[] values, int from, int count) {
        target.slice().order(LITTLE_ENDIAN).asDoubleBuffer().put(values, from, count);
        target.position(target.position() + count * Double.BYTES);
    }

    public static byte[] pack(double[] values) {
        ByteBuffer packed = ByteBuffer.allocate(values.length * Double.BYTES);
        packInto(packed, values, 0, values.length);
        return packed.array();
    }

    public static double[] unpack(byte[] packed) {
        double[] values = new double[packed.length / Double.BYTES];
        unpackInto(values, 0, packed);
        return values;
    }

    public static void unpackInto(double[] values, int offset, byte[] packed) {
        ByteBuffer.wrap(packed).order(LITTLE_ENDIAN).asDoubleBuffer().get(values, offset, packed.length / Double.BYTES);
    }

    /** Reads what {@code array_send} makes of a {@code double precision[]} without nulls. */
    public static double[] ofSentArray(byte[] sent) {
        ByteBuffer array = ByteBuffer.wrap(sent);
        double[] values = new double[(sent.length - ARRAY_HEADER_BYTES) / ARRAY_ELEMENT_BYTES];
        for (int i = 0; i < values.length; i++) {
            values[i] = array.getDouble(ARRAY_HEADER_BYTES + i * ARRAY_ELEMENT_BYTES + Integer.BYTES);
        }
        return values;
    }
}
