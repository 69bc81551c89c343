package org.spillover.core.model.parameter;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Words;

/**
 * Something that a parameter's entries are looked up by.
 *
 * @param named whether its values go by name, as opposed to being numbers
 * @param levels all its values, if they are known: a clock's are not
 */
public record Key(String name, boolean named, List<Band> levels) {

    /**
     * The values of a key to which an entry applies: {@code from} and up, short of {@code to}.
     *
     * @param last the last number written, where only the neighbours can settle how far past it the band runs; else NaN
     */
    public record Band(String label, double from, double to, double last) {
        /** The width of a band that holds one number: above any error in arithmetic, and below any key's step. */
        public static final double HAIR = 1e-8;

        public Band(String label, double from, double to) {
            this(label, from, to, Double.NaN);
        }

        /** As {@code 35-44} runs up to 45. */
        static Band through(double first, double last) {
            String label = Numbers.format(first) + (first == last ? "" : "-" + Numbers.format(last));
            return new Band(label, first, last + (isWhole(first) && isWhole(last) ? 1 : HAIR), last);
        }

        /** Labelled as a band of whole numbers would be, where it is one. */
        public static Band upTo(double from, double end) {
            if (Double.isInfinite(from) || Double.isInfinite(end)) {
                return new Band(
                        Double.isFinite(from) ? Numbers.format(from) + "+" : "<" + Numbers.format(end), from, end);
            }
            return new Band(
                    through(from, isWhole(from) && isWhole(end) ? end - 1 : end).label(), from, end);
        }

        public boolean isSingle() {
            return from == last;
        }

        public boolean isRange() {
            return from < last;
        }

        public boolean isWhole() {
            return Double.isNaN(last) ? isWhole(from) || isWhole(from - HAIR) : isWhole(from) && isWhole(last);
        }

        private static boolean isWhole(double value) {
            return value == Math.rint(value);
        }
    }

    /** @param value the number that stands for the level at each position */
    public static Key of(String name, boolean named, List<String> levels, IntUnaryOperator value) {
        return new Key(name, named, bands(levels, value));
    }

    public static Key choice(String name, List<String> choices) {
        return of(name, true, choices, position -> position);
    }

    public static Key number(String name) {
        return new Key(name, false, List.of());
    }

    private static List<Band> bands(List<String> labels, IntUnaryOperator value) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> new Band(labels.get(i), value.applyAsInt(i), value.applyAsInt(i) + 1))
                .toList();
    }

    /** The names that its values go by in expressions; none if they are numbers. */
    public List<String> names() {
        return named ? levels.stream().map(Band::label).toList() : List.of();
    }

    public Band band(String typed, Place place) {
        String label = typed.strip();
        List<String> names = names();
        if (label.equalsIgnoreCase("any") && Words.find(label, names) < 0) {
            return new Band("any", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        Band band = named ? namedBand(label, names, place) : BandSpelling.read(name, label, place);
        if (band.to() <= band.from()) {
            throw place.error("The range '" + label + "' runs backwards.");
        }
        return band;
    }

    private Band namedBand(String label, List<String> names, Place place) {
        String[] ends = Words.find(label, names) < 0 ? label.split("\\.\\.", 2) : new String[] {label};
        int first = Words.require(name, ends[0], names, place);
        int last = Words.require(name, ends[ends.length - 1], names, place);
        return new Band(names.get(first) + (first == last ? "" : ".." + names.get(last)), first, last + 1);
    }

    /** One of its values, as a message gives it. */
    String describe(double value) {
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        boolean isLevel = named && value >= 0 && value < levels.size();
        return isLevel ? levels.get((int) value).label() : Numbers.format(Math.rint(value * 1e6) / 1e6);
    }
}
