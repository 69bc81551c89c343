package org.spillover.core.analysis.query;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/** A query's parameters as they were typed. An error in one has the parameter's name as its place. */
public final class Arguments {
    private final SortedMap<String, List<String>> given = new TreeMap<>();

    Arguments(Map<String, List<String>> parameters) {
        parameters.forEach((name, values) -> {
            if (!values.isEmpty()) {
                given.put(name, List.copyOf(values));
            }
        });
    }

    List<String> names() {
        return List.copyOf(given.keySet());
    }

    public boolean has(String name) {
        return given.containsKey(name);
    }

    List<String> asTyped(String name) {
        return given.getOrDefault(name, List.of());
    }

    public Optional<Node> one(String name) {
        if (asTyped(name).size() > 1) {
            throw Place.of(name).error("Give it once, not " + asTyped(name).size() + " times.");
        }
        return asTyped(name).stream().findFirst().map(value -> node(name, value));
    }

    public Optional<Long> whole(String name, long least, long most) {
        return one(name).map(node -> node.wholeNumber(least, most));
    }

    public Optional<Double> positive(String name) {
        return one(name).map(node -> {
            if (node.number() <= 0) {
                throw node.error("Expected a number above 0, but found '" + node.text() + "'.");
            }
            return node.number();
        });
    }

    /** Every value, whether the parameter was repeated or has commas. One that is {@code known} keeps its own commas. */
    List<Node> list(String name, List<String> known) {
        return asTyped(name).stream()
                .flatMap(value -> known.contains(value)
                        ? Stream.of(value)
                        : Arrays.stream(value.split(",", -1)).map(String::strip))
                .map(value -> node(name, value))
                .toList();
    }

    /** The position of a value among its choices. */
    public Optional<Integer> choice(String name, String what, List<String> choices) {
        return one(name).map(node -> position(node, what, choices));
    }

    /** The positions of the choices that a filter keeps, in rising order: all of them if it is absent. */
    List<Integer> kept(String name, String what, List<String> choices) {
        if (!has(name)) {
            return IntStream.range(0, choices.size()).boxed().toList();
        }
        return list(name, choices).stream()
                .map(node -> position(node, what, choices))
                .distinct()
                .sorted()
                .toList();
    }

    /** The position of the one choice that a filter keeps, for a table that can show no more. */
    public Optional<Integer> only(String name, List<String> choices) {
        if (!has(name)) {
            return Optional.empty();
        }
        List<Integer> kept = kept(name, name, choices);
        if (kept.size() > 1) {
            throw Place.of(name).error("This table takes one " + name + ", not " + kept.size() + ".");
        }
        return Optional.of(kept.get(0));
    }

    private static int position(Node node, String what, List<String> choices) {
        int position = choices.indexOf(node.text());
        if (position < 0) {
            throw node.error(Suggestion.unknown(what, node.text(), choices));
        }
        return position;
    }

    private static Node node(String name, String value) {
        return new Node.Scalar(value, Place.of(name));
    }
}
