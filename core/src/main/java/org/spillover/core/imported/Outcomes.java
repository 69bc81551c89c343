package org.spillover.core.imported;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.Sheet.Cell;

/** A sample's costs, or its effects: a number for each draw and strategy, in the order in which they were read. */
final class Outcomes {
    private static final int MOST_GAPS_TOLD = 20;

    /** One draw's numbers by strategy, and the first of its cells. */
    private record Draw(Cell first, Map<String, Double> values) {}

    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> strategies = new ArrayList<>();
    private final Map<String, Draw> draws = new LinkedHashMap<>();
    private final String heading;

    /** @param heading what the file calls these numbers */
    Outcomes(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** @param draw empty where the file has no draws */
    void add(String draw, String strategy, Cell named, double value) {
        // A name keeps the letter case in which it was first typed.
        String name = spellings.computeIfAbsent(strategy, first -> {
            strategies.add(first);
            return first;
        });
        if (draws.computeIfAbsent(draw, unused -> new Draw(named, new LinkedHashMap<>()))
                        .values()
                        .put(name, value)
                != null) {
            throw named.error(
                    draw.isEmpty()
                            ? "'" + name + "' is repeated. For a sample, add a column 'draw'."
                            : "'" + name + "' is repeated in draw " + draw
                                    + ". If another column tells the rows apart, choose some, as in --where dr=0.03.");
        }
    }

    List<String> strategies() {
        return List.copyOf(strategies);
    }

    List<String> draws() {
        return List.copyOf(draws.keySet());
    }

    /** The numbers by draw and strategy, in the order of another's, which must have the same of both. */
    double[][] inOrderOf(Outcomes other) {
        Problems problems = new Problems();
        requireAllOf(other, problems);
        other.requireAllOf(this, problems);
        problems.throwIfAny();
        return other.draws.keySet().stream()
                .map(draw -> other.strategies.stream()
                        .mapToDouble(strategy -> value(draw, strategy))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double value(String draw, String strategy) {
        return requireNonNull(requireNonNull(draws.get(draw)).values().get(spellings.get(strategy)));
    }

    private void requireAllOf(Outcomes other, Problems problems) {
        Place file = Place.of(draws.values().iterator().next().first().place().file());
        other.strategies.stream()
                .filter(strategy -> !spellings.containsKey(strategy))
                .limit(MOST_GAPS_TOLD)
                .forEach(strategy -> problems.add(
                        file,
                        "There is no " + heading + " for '" + strategy + "', which has its " + other.heading + "."));
        other.draws.keySet().stream()
                .filter(draw -> !draws.containsKey(draw))
                .findFirst()
                .ifPresent(draw -> problems.add(
                        file,
                        "There is no " + heading + " for draw " + draw + ", which has its " + other.heading + "."));
        draws.entrySet().stream()
                .filter(draw -> draw.getValue().values().size() < strategies.size())
                .limit(MOST_GAPS_TOLD)
                .forEach(draw -> {
                    List<String> missing = new ArrayList<>(strategies);
                    missing.removeIf(draw.getValue().values()::containsKey);
                    problems.add(
                            draw.getValue().first().place(),
                            "Draw " + draw.getKey() + " has no row for '" + missing.get(0)
                                    + "'. Strategies are compared draw by draw, so each needs every draw.");
                });
    }
}
