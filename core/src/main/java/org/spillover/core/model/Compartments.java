package org.spillover.core.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/** Where people can be: a model's dimensions, states and groups of states. */
public final class Compartments {
    public static final String PAYER = "payer";
    public static final String ALIVE = "alive";
    /** The dimension that a tunnel gives its state. */
    public static final String IN_STATE = "cycles_in_state";

    private final Map<String, Dimension> dimensions;
    private final List<Dimension> strata;
    private final List<State> states;
    private final Map<String, List<State>> groups;

    /** @param groups each state under its own name too */
    public Compartments(
            Map<String, Dimension> dimensions,
            List<Dimension> strata,
            List<State> states,
            Map<String, List<State>> groups) {
        this.dimensions = new LinkedHashMap<>(dimensions);
        this.strata = List.copyOf(strata);
        this.states = List.copyOf(states);
        this.groups = new LinkedHashMap<>(groups);
    }

    public static List<String> distinctNames(Node list) {
        Set<String> names = new LinkedHashSet<>();
        for (Node item : list.items()) {
            if (!names.add(item.text().strip())) {
                throw item.error("'" + item.text() + "' is repeated.");
            }
        }
        if (names.isEmpty()) {
            throw list.error("This list is empty.");
        }
        return List.copyOf(names);
    }

    public Dimension dimension(String name, Place place) {
        return findDimension(name)
                .orElseThrow(() -> place.error(Suggestion.unknown("dimension", name, dimensions.keySet())));
    }

    public Optional<Dimension> findDimension(String name) {
        return Optional.ofNullable(dimensions.get(name));
    }

    public Optional<Dimension> payer() {
        return findDimension(PAYER);
    }

    public Optional<Dimension> tunnelClock() {
        return findDimension(IN_STATE);
    }

    public List<Dimension> dimensions() {
        return List.copyOf(dimensions.values());
    }

    public List<String> dimensionNames() {
        return List.copyOf(dimensions.keySet());
    }

    /** The dimensions that every living state has. */
    public List<Dimension> strata() {
        return strata;
    }

    public List<State> states() {
        return states;
    }

    /** The states that a state's or a group's name stands for. */
    public List<State> states(String name, Place place) {
        List<State> members = groups.get(name);
        if (members == null) {
            throw place.error(Suggestion.unknown("state", name, groups.keySet()));
        }
        return members;
    }

    public List<State> states(Node names) {
        return distinctNames(names).stream()
                .flatMap(name -> states(name, names.place()).stream())
                .distinct()
                .toList();
    }
}
