package org.spillover.core.analysis.information;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Discount;
import org.spillover.core.model.parameter.ValueRange;

/** Reads {@code information}, from a study or from a file of its own. */
public record InformationReader(Names names, Problems problems) {
    private static final int MOST_IN_A_GROUP = 200;
    private static final int MOST_ENTRIES = 50;
    private static final int MOST_SIZES = 30;
    private static final int MOST_OBSERVED = 20;
    private static final int LARGEST_SIZE = 10_000_000;
    private static final int MOST_YEARS = 200;

    /** What the names in the file mean. Each method refuses one that means nothing that varies. */
    public interface Names {
        /** See {@link DrawnInputs#names}. */
        List<String> drawn();

        /** Positions among {@link #drawn}. */
        List<Integer> inputs(Node name);

        Trial.Quantity quantity(Node name, Optional<Node> scenario);
    }

    static Node.Mapping keys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "groups", "trials", "population");
    }

    public Information read(Node written) {
        Node.Mapping spec = keys(written, problems);
        Optional<Information.Population> population = spec.read("population", this::population, problems);
        if (spec.has("population") && !spec.has("trials")) {
            problems.add(
                    spec.require("population").place(), "'population' is for weighing 'trials', and there are none.");
        }
        return new Information(
                each(spec, "groups", this::group),
                each(
                        spec,
                        "trials",
                        entry -> trial(
                                entry,
                                spec.has("population"),
                                population.map(Information.Population::years).orElse(MOST_YEARS))),
                population);
    }

    private <T> List<T> each(Node.Mapping spec, String key, Function<Node.Entry, T> read) {
        List<Node.Entry> entries = spec.entriesOf(key);
        if (entries.size() > MOST_ENTRIES) {
            throw spec.require(key).error("There can be " + MOST_ENTRIES + " " + key + " at most.");
        }
        return entries.stream()
                .flatMap(entry -> problems.attempt(() -> read.apply(entry)).stream())
                .toList();
    }

    private Information.Group group(Node.Entry entry) {
        if (names.drawn().contains(entry.name())) {
            throw entry.key()
                    .error("'" + entry.name()
                            + "' is an input, and has a row of its own. Give the group another name.");
        }
        List<Integer> inputs = listed(entry.value(), Integer.MAX_VALUE, "input").stream()
                .flatMap(name -> problems.attempt(() -> names.inputs(name)).orElse(List.of()).stream())
                .distinct()
                .toList();
        if (inputs.size() > MOST_IN_A_GROUP) {
            throw entry.value()
                    .error("A group holds " + MOST_IN_A_GROUP + " inputs at most, and this has " + inputs.size() + ".");
        }
        return new Information.Group(entry.name(), inputs);
    }

    private Trial trial(Node.Entry entry, boolean hasPopulation, int years) {
        Node.Mapping spec = entry.value().mapping().allowOnly(problems, "sizes", "observes", "cost", "arms", "delay");
        for (String key : List.of("cost", "delay")) {
            if (spec.has(key) && !hasPopulation) {
                problems.add(
                        spec.require(key).place(),
                        "A trial's '" + key
                                + "' needs a 'population' beside 'trials', such as {per_year: 5000, years: 10, in_model: 1}.");
            }
        }
        return new Trial(
                entry.name(),
                listed(spec.require("sizes"), MOST_SIZES, "size").stream()
                        .map(size -> (int) size.wholeNumber(1, LARGEST_SIZE))
                        .distinct()
                        .sorted()
                        .toList(),
                listed(spec.require("observes"), MOST_OBSERVED, "thing to observe").stream()
                        .flatMap(observed -> problems.attempt(() -> measurement(observed)).stream())
                        .toList(),
                spec.get("arms")
                        .map(arms -> (int) arms.wholeNumber(1, MOST_OBSERVED))
                        .orElse(1),
                spec.get("delay")
                        .map(delay -> (int) delay.wholeNumber(0, years - 1L))
                        .orElse(0),
                spec.get("cost").map(this::cost));
    }

    private Trial.Measurement measurement(Node written) {
        Node.Mapping spec = written.mapping().allowOnly(problems, "normal", "sd", "binomial", "scenario");
        if (spec.has("normal") == spec.has("binomial") || spec.has("normal") != spec.has("sd")) {
            throw spec.error(
                    "Write {normal: NAME, sd: S}, with the sd of one participant's value, or {binomial: NAME}.");
        }
        return new Trial.Measurement(
                names.quantity(spec.require(spec.has("normal") ? "normal" : "binomial"), spec.get("scenario")),
                spec.has("sd") ? OptionalDouble.of(positive(spec, "sd")) : OptionalDouble.empty());
    }

    private Trial.Cost cost(Node written) {
        Node.Mapping spec = written.mapping().allowOnly(problems, "fixed", "per_participant");
        ToDoubleFunction<String> amount = key -> spec.get(key)
                .map(node ->
                        ValueRange.numbers(0, Double.POSITIVE_INFINITY, false).parse(key, node))
                .orElse(0.0);
        return new Trial.Cost(amount.applyAsDouble("fixed"), amount.applyAsDouble("per_participant"));
    }

    private Information.Population population(Node written) {
        Node.Mapping spec = written.mapping().allowOnly(problems, "per_year", "years", "in_model", "discount");
        if (!spec.has("in_model")) {
            throw spec.error(
                    "Add 'in_model': how many people the costs and effects are for. It is 1 if they are for one person.");
        }
        return new Information.Population(
                positive(spec, "per_year"),
                (int) spec.require("years").wholeNumber(1, MOST_YEARS),
                positive(spec, "in_model"),
                spec.get("discount").map(Discount::read));
    }

    private static List<Node> listed(Node list, int most, String what) {
        if (list.items().isEmpty() || list.items().size() > most) {
            throw list.error(
                    list.items().isEmpty()
                            ? "Name at least one " + what + "."
                            : "This list can hold " + most + " at most.");
        }
        return list.items();
    }

    private static double positive(Node.Mapping spec, String key) {
        Node written = spec.require(key);
        if (written.number() > 0) {
            return written.number();
        }
        throw written.error("'" + key + "' must be above 0.");
    }
}
