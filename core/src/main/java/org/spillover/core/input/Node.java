package org.spillover.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A YAML or JSON value with its place. Scalars stay text until the reader says what it expects, so a scenario named
 * {@code no} or {@code 1.10} keeps its name. Each accessor throws {@link BadInputException} at a value of another sort.
 */
public sealed interface Node {

    Place place();

    default BadInputException error(String cause) {
        return place().error(cause);
    }

    default String text() {
        if (this instanceof Scalar scalar && !scalar.value().isBlank()) {
            return scalar.value();
        }
        throw unexpected("a single value");
    }

    default double number() {
        if (!(this instanceof Scalar scalar)) {
            throw unexpected("a number");
        }
        return Numbers.parse(scalar.value())
                .orElseThrow(() -> unexpected(
                        scalar.value().matches(".*[,$].*")
                                ? "a number, with a decimal point and no currency sign or thousands separator"
                                : "a number"));
    }

    default long wholeNumber(long least, long most) {
        double value = number();
        if (value != Math.rint(value) || value < (double) least || value > (double) most) {
            throw unexpected("a whole number from " + least + " to " + most);
        }
        return (long) value;
    }

    default boolean bool() {
        return switch (text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw unexpected("true or false");
        };
    }

    /** This value if it is a mapping, and else one with just this key: {@code 0.5} is short for {@code {value: 0.5}}. */
    default Mapping shortFor(String key) {
        return this instanceof Mapping mapping
                ? mapping
                : Mapping.empty(place()).with(key, this);
    }

    /** The items of a list. A single value counts as a list of one. */
    default List<Node> items() {
        return this instanceof Sequence sequence ? sequence.values() : List.of(this);
    }

    /** This value as a mapping. A key with nothing after it counts as an empty one. */
    default Mapping mapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (this instanceof Scalar scalar && scalar.value().isEmpty()) {
            return Mapping.empty(place());
        }
        throw unexpected("keys and values, such as {name: value}");
    }

    private BadInputException unexpected(String expected) {
        String found = this instanceof Mapping ? "keys and values" : "a list";
        if (this instanceof Scalar scalar) {
            found = scalar.value().isBlank() ? "nothing" : "'" + scalar.value() + "'";
        }
        return error("Expected " + expected + ", but found " + found + ".");
    }

    record Scalar(String value, Place place) implements Node {}

    record Sequence(List<Node> values, Place place) implements Node {
        public Sequence {
            values = List.copyOf(values);
        }
    }

    record Entry(Scalar key, Node value) {
        public String name() {
            return key.value();
        }
    }

    /** Keeps the order of the file. */
    record Mapping(Map<String, Entry> byName, Place place) implements Node {
        public Mapping {
            byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
        }

        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        /** With one more key, or another value for it. */
        public Mapping with(String key, Node value) {
            Map<String, Entry> entries = new LinkedHashMap<>(byName);
            entries.put(key, new Entry(new Scalar(key, value.place()), value));
            return new Mapping(entries, place);
        }

        /** The same for a value that the file leaves unsaid, which takes this mapping's place. */
        public Mapping with(String key, String value) {
            return with(key, new Scalar(value, place));
        }

        public Mapping without(String key) {
            Map<String, Entry> entries = new LinkedHashMap<>(byName);
            entries.remove(key);
            return new Mapping(entries, place);
        }

        public List<Entry> entries() {
            return new ArrayList<>(byName.values());
        }

        public boolean has(String key) {
            return byName.containsKey(key);
        }

        public Optional<Node> get(String key) {
            Entry entry = byName.get(key);
            return entry == null ? Optional.empty() : Optional.of(entry.value());
        }

        public Node require(String key) {
            return get(key).orElseThrow(() -> error("'" + key + "' is missing here."));
        }

        /** Reads an optional key. Empty if it is absent, or if it is bad and has added to {@code problems}. */
        public <T> Optional<T> read(String key, Function<Node, T> reader, Problems problems) {
            return get(key).flatMap(node -> problems.attempt(() -> reader.apply(node)));
        }

        /** The text under an optional key, or "". */
        public String textOrEmpty(String key) {
            return has(key) ? require(key).text().strip() : "";
        }

        /** The entries under an optional key. */
        public List<Entry> entriesOf(String key) {
            return has(key) ? require(key).mapping().entries() : List.of();
        }

        /** Throws at every key but these. */
        public Mapping requireOnly(String... keys) {
            Problems problems = new Problems();
            allowOnly(problems, keys);
            problems.throwIfAny();
            return this;
        }

        /** Adds a problem for every key but these. */
        public Mapping allowOnly(Problems problems, String... keys) {
            List<String> allowed = List.of(keys);
            for (Entry entry : byName.values()) {
                if (!allowed.contains(entry.name())) {
                    boolean splitAtComma = entry.value() instanceof Scalar value
                            && value.value().isEmpty()
                            && byName.size() > 1;
                    problems.add(
                            entry.key().place(),
                            Suggestion.unknown("key", entry.name(), allowed)
                                    + (splitAtComma ? " Inside { }, a value with a comma needs quotes." : ""));
                }
            }
            return this;
        }
    }
}
