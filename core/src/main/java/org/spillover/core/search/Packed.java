package org.spillover.core.search;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes a search's typed values into the flat arrays that are stored and sent, and reads them back in that order. */
public final class Packed {
    private Packed() {}

    public static final class Writer {
        private final DoubleStream.Builder numbers = DoubleStream.builder();

        public Writer number(double value) {
            numbers.add(value);
            return this;
        }

        public Writer flag(boolean value) {
            return number(value ? 1 : 0);
        }

        /** With its length, so that more can follow. */
        public Writer array(double[] values) {
            number(values.length);
            Arrays.stream(values).forEach(numbers);
            return this;
        }

        /** With its length, so that more can follow. */
        public <T> Writer list(List<T> items, BiConsumer<T, Writer> write) {
            number(items.size());
            items.forEach(item -> write.accept(item, this));
            return this;
        }

        public double[] toArray() {
            return numbers.build().toArray();
        }
    }

    public static final class Reader {
        private final DoubleBuffer numbers;

        public Reader(double[] packed) {
            this.numbers = DoubleBuffer.wrap(packed);
        }

        public double number() {
            return numbers.get();
        }

        public int whole() {
            return (int) number();
        }

        public boolean flag() {
            return number() != 0;
        }

        public <T> List<T> list(Function<Reader, T> read) {
            return IntStream.range(0, whole()).mapToObj(at -> read.apply(this)).toList();
        }

        public double[] array() {
            double[] values = new double[whole()];
            numbers.get(values);
            return values;
        }
    }
}
