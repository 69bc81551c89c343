package org.spillover.core.model;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.input.Place;

/**
 * Something that a parameter's entries are looked up by.
 *
 * @param named whether its values go by name, as opposed to being numbers
 * @param levels all its values, if they are known: a clock's are not
 */
public record Key(String name, boolean named, List<Band> levels) {

    /** The values of a key to which an entry applies: {@code from} and up, short of {@code to}. */
    public record Band(String label, double from, double to) {}

    private static final Pattern BAND =
            Pattern.compile("(-?\\d{1,9})(?:\\.0+)?\\s*(?:(\\+)|(?:-|\u2013|\\.\\.|to)\\s*(-?\\d{1,9}))?");

    public static Key of(Dimension dimension) {
        return new Key(dimension.name(), !dimension.numeric(), bands(dimension.levels(), dimension::valueOf));
    }

    public static Key choice(String name, List<String> choices) {
        return new Key(name, true, bands(choices, position -> position));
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
        Band band = named ? namedBand(label, names, place) : numericBand(label, place);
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

    private Band numericBand(String label, Place place) {
        Matcher band = BAND.matcher(label);
        if (!band.matches()) {
            throw place.error("'" + label + "' is no " + name + ": write a whole number, 35-44, 85+ or any.");
        }
        int from = Integer.parseInt(band.group(1));
        if (band.group(2) != null) {
            return new Band(from + "+", from, Double.POSITIVE_INFINITY);
        }
        int last = band.group(3) == null ? from : Integer.parseInt(band.group(3));
        return new Band(from + (last == from ? "" : "-" + last), from, last + 1);
    }
}
