package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.parameter.Key;

/** Reads {@code dimensions}, {@code strata}, {@code states} and {@code groups}. */
final class CompartmentReader {

    private static final int LARGEST_LEVEL = 100_000;

    private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
    private final List<Dimension> strata = new ArrayList<>();
    private final List<State> states = new ArrayList<>();
    private final Map<String, List<State>> groups = new LinkedHashMap<>();

    /** Throws if any of it is bad, since nothing else in the file can be checked without it. */
    static Compartments read(Node.Mapping file, Problems problems, Problems warnings) {
        return new CompartmentReader(file, problems, warnings).soFar();
    }

    private CompartmentReader(Node.Mapping file, Problems problems, Problems warnings) {
        Problems fatal = new Problems();
        List<Node.Entry> declared = file.require("states").mapping().entries();
        file.entriesOf("dimensions").forEach(entry -> fatal.check(() -> addDimension(entry, problems, warnings)));
        fatal.check(() -> addTunnelClock(declared));
        fatal.throwIfAny();
        fatal.check(() -> readStrata(file));
        declared.forEach(entry -> fatal.check(() -> addState(entry, problems)));
        fatal.throwIfAny();
        List<State> living = states.stream().filter(state -> !state.absorbing()).toList();
        if (living.isEmpty()) {
            throw file.require("states").error("A model needs at least one state that is not absorbing.");
        }
        groups.put(Compartments.ALIVE, living);
        Limit.MODEL_CELLS.check(
                living.stream().mapToDouble(CompartmentReader::cells).sum(),
                file.require("states").place());
        file.entriesOf("groups").forEach(entry -> fatal.check(() -> addGroup(entry, soFar().states(entry.value()))));
        fatal.throwIfAny();
    }

    private static double cells(State state) {
        return state.dimensions().stream()
                .mapToDouble(d -> state.levels(d).size())
                .reduce(1, (a, b) -> a * b);
    }

    private void addDimension(Node.Entry entry, Problems problems, Problems warnings) {
        Node.Mapping spec = entry.value().shortFor("levels").allowOnly(problems, "levels", "from", "to", "default");
        List<String> levels;
        if (spec.has("levels")) {
            levels = Compartments.distinctNames(spec.require("levels"));
            Stream.of("from", "to")
                    .filter(spec::has)
                    .forEach(key ->
                            warnings.add(spec.require(key).place(), "'" + key + "' has no effect beside 'levels'."));
            if (levels.contains("all") || (entry.name().equals(Compartments.PAYER) && levels.contains("none"))) {
                throw spec.error("Tables use 'all' for a total and 'none' for no payer, so rename that level.");
            }
        } else {
            int from = (int) spec.require("from").wholeNumber(-LARGEST_LEVEL, LARGEST_LEVEL);
            levels = numbers(from, (int) spec.require("to").wholeNumber(from, LARGEST_LEVEL));
        }
        OptionalInt fallback = spec.get("default").stream()
                .mapToInt(node -> Words.require(entry.name(), node.text(), levels, node.place()))
                .findAny();
        dimensions.put(entry.name(), new Dimension(dimensions.size(), entry.name(), levels, fallback));
    }

    private void addTunnelClock(List<Node.Entry> declared) {
        declared.stream()
                .flatMap(entry -> entry.value().mapping().get("tunnel").stream())
                .mapToInt(CompartmentReader::tunnelLength)
                .max()
                .ifPresent(longest -> dimensions.put(
                        Compartments.IN_STATE,
                        new Dimension(
                                dimensions.size(), Compartments.IN_STATE, numbers(0, longest), OptionalInt.empty())));
    }

    private static int tunnelLength(Node node) {
        return (int) node.wholeNumber(1, Limit.CYCLES.value());
    }

    private static List<String> numbers(int from, int to) {
        return IntStream.rangeClosed(from, to).mapToObj(String::valueOf).toList();
    }

    private void readStrata(Node.Mapping file) {
        file.get("strata")
                .filter(node -> !node.items().isEmpty())
                .ifPresent(node ->
                        Compartments.distinctNames(node).forEach(name -> strata.add(declared(name, node.place()))));
        if (find(Compartments.PAYER).isPresent()
                && !strata.contains(find(Compartments.PAYER).get())) {
            throw file.get("strata")
                    .orElse(file.require("dimensions"))
                    .error("Everybody has a payer: list 'payer' under 'strata'.");
        }
    }

    private void addState(Node.Entry entry, Problems problems) {
        Node.Mapping spec = entry.value().mapping().allowOnly(problems, "by", "tunnel", "absorbing", "label");
        boolean absorbing = spec.get("absorbing").map(Node::bool).orElse(false);
        if (absorbing && (spec.has("by") || spec.has("tunnel"))) {
            throw spec.error("An absorbing state is counted by payer alone, so it takes no 'by' or 'tunnel'.");
        }
        Map<Dimension, List<Integer>> levels = new LinkedHashMap<>();
        (absorbing ? find(Compartments.PAYER).stream().toList() : strata)
                .forEach(stratum -> levels.put(stratum, upTo(stratum.size())));
        spec.get("by").ifPresent(by -> readBy(by, levels));
        spec.get("tunnel")
                .ifPresent(length ->
                        levels.put(find(Compartments.IN_STATE).orElseThrow(), upTo(tunnelLength(length) + 1)));
        State state = new State(states.size(), entry.name(), spec.textOrEmpty("label"), absorbing, levels);
        addGroup(entry, List.of(state));
        states.add(state);
    }

    /** Reads {@code [genotype, stage]}, {@code {stage: [F3, F4]}}, or a list that mixes the two. */
    private void readBy(Node by, Map<Dimension, List<Integer>> levels) {
        for (Node item : by.items()) {
            if (!(item instanceof Node.Mapping some)) {
                Dimension dimension = declared(item.text(), item.place());
                levels.put(dimension, upTo(dimension.size()));
                continue;
            }
            for (Node.Entry entry : some.entries()) {
                Dimension dimension = declared(entry.name(), entry.key().place());
                List<Integer> chosen = someLevels(dimension, entry.value());
                if (strata.contains(dimension) || chosen.isEmpty()) {
                    throw entry.key()
                            .error("A state has every level of a stratum, and at least one of any other dimension.");
                }
                levels.put(dimension, chosen);
            }
        }
    }

    private static List<Integer> someLevels(Dimension dimension, Node node) {
        Key key = dimension.key();
        List<Key.Band> bands = node.items().stream()
                .map(item -> key.band(item.text(), item.place()))
                .toList();
        return upTo(dimension.size()).stream()
                .filter(level -> bands.stream()
                        .anyMatch(band ->
                                band.from() <= dimension.valueOf(level) && dimension.valueOf(level) < band.to()))
                .toList();
    }

    private static List<Integer> upTo(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    private void addGroup(Node.Entry entry, List<State> members) {
        if (entry.name().equals(Compartments.ALIVE) || groups.putIfAbsent(entry.name(), members) != null) {
            throw entry.key().error("'" + entry.name() + "' already names a state or a group.");
        }
    }

    private Dimension declared(String name, Place place) {
        if (name.equals(Compartments.IN_STATE)) {
            throw place.error("A state gets '" + name + "' by having a 'tunnel'.");
        }
        return find(name).orElseGet(() -> soFar().dimension(name, place));
    }

    private Optional<Dimension> find(String name) {
        return Optional.ofNullable(dimensions.get(name));
    }

    private Compartments soFar() {
        return new Compartments(dimensions, strata, states, groups);
    }
}
