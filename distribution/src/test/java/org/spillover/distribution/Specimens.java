package org.spillover.distribution;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Every shape of lambda and record that the {@link Prelinker} rewrites, and what each gives. */
public final class Specimens implements Supplier<List<Object>> {
    private final List<Object> seen = new ArrayList<>();

    record Empty() {}

    record Mixed(boolean z, char c, byte b, short s, int i, long j, float f, double d, String text) {
        static Mixed of(long j, double d, String text) {
            return new Mixed(true, 'c', (byte) -1, (short) 2, 3, j, 5f, d, text);
        }
    }

    record OwnEquals(int value) {
        @Override
        public boolean equals(Object other) {
            return other instanceof OwnEquals;
        }

        @Override
        public int hashCode() {
            return 7;
        }
    }

    private static final class Shrinking extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        Shrinking() {
            super(List.of("a", "b", "c"));
        }

        BiConsumer<Integer, Integer> protectedElsewhere() {
            return this::removeRange;
        }
    }

    private interface Greeter {
        private String word() {
            return "hello";
        }

        default Supplier<String> greeting(String name) {
            return () -> word() + " " + name;
        }
    }

    @Override
    public List<Object> get() {
        captures(1L << 40, 0.5);
        references();
        conversions();
        records();
        return seen;
    }

    private void captures(long wide, double share) {
        DoubleSupplier product = () -> (double) wide * share + seen.size();
        seen.add(product.getAsDouble());
        seen.add(new Greeter() {}.greeting("you").get());
        Set<Supplier<String>> madeAtOnePlace = new HashSet<>();
        for (int i = 0; i < 2; i++) {
            madeAtOnePlace.add(() -> "the same object each time");
        }
        seen.add(madeAtOnePlace.size());
        Supplier<String> serializable = (Supplier<String> & Serializable) () -> "left to Java";
        seen.add(serializable.get());
    }

    private void references() {
        Function<String, StringBuilder> constructor = StringBuilder::new;
        IntFunction<int[]> array = int[]::new;
        BiFunction<List<String>, Integer, String> ofAnInterface = List::get;
        Consumer<Object> dropsItsResult = seen::add;
        LongConsumer dropsAWideResult = this::note;
        seen.add(constructor.apply("made").toString());
        seen.add(array.apply(3).length);
        seen.add(ofAnInterface.apply(List.of("a", "b"), 1));
        dropsItsResult.accept("kept");
        dropsAWideResult.accept(9);
        Shrinking letters = new Shrinking();
        letters.protectedElsewhere().accept(0, 2);
        seen.add(letters.toString());
    }

    private double note(double value) {
        seen.add(value);
        return value;
    }

    private void conversions() {
        Function<String, Object> boxes = String::length;
        ToLongFunction<String> widensItsResult = String::length;
        IntToDoubleFunction widensItsArgument = Math::sqrt;
        ToDoubleFunction<Character> unboxesAndWidens = Math::sqrt;
        ToIntFunction<Supplier<Integer>> unboxesAGeneric = Supplier::get;
        seen.add(boxes.apply("four"));
        seen.add(widensItsResult.applyAsLong("three"));
        seen.add(widensItsArgument.applyAsDouble(2));
        seen.add(unboxesAndWidens.applyAsDouble('Q'));
        seen.add(unboxesAGeneric.applyAsInt(() -> 6));
    }

    private void records() {
        List<Object> values = Arrays.asList(
                new Empty(),
                new Empty(),
                Mixed.of(4, 0.0, "x"),
                Mixed.of(4, 0.0, "X".toLowerCase(Locale.ROOT)),
                Mixed.of(4, -0.0, "x"),
                Mixed.of(4 + (1L << 32), 0.0, "x"),
                Mixed.of(4, Double.NaN, null),
                Mixed.of(4, Double.NaN, null),
                new OwnEquals(1),
                new OwnEquals(2));
        for (Object value : values) {
            seen.add(value + " " + value.hashCode());
            seen.add(Stream.concat(values.stream(), Stream.of("another type", null))
                    .map(value::equals)
                    .toList());
        }
    }
}
