package org.spillover.core.model.read.parameters;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.State;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.parameter.Key;

/** What a model's parameters can be looked up by. */
record KnownKeys(Compartments compartments, List<String> formulas, Map<String, Node.Mapping> parameters) {
    /** The keys of a transition matrix, whose levels are the states. */
    static final String FROM = "from";

    static final String TO = "to";

    /** Those that a table's column is taken for by its name alone. */
    List<String> usual() {
        return Stream.concat(compartments.dimensionNames().stream(), Clocks.NAMES.stream())
                .toList();
    }

    List<String> stateNames() {
        return compartments.states().stream().map(State::name).toList();
    }

    List<Key> named(Node list) {
        return Compartments.distinctNames(list).stream()
                .map(name -> key(name, list.place()))
                .toList();
    }

    Key key(String name, Place place) {
        if (compartments.dimensionNames().contains(name) && !name.equals(Clocks.IN_STATE)) {
            return compartments.dimension(name, place).key();
        }
        Node.Mapping parameter = parameters.get(name);
        if (parameter != null && parameter.has("one_of")) {
            return Key.choice(name, Ranges.of(parameter, compartments).choices());
        }
        if (all().contains(name)) {
            return Key.number(name);
        }
        if (name.equals(FROM) || name.equals(TO)) {
            return Key.choice(name, stateNames());
        }
        throw place.error(Suggestion.unknown("dimension, clock or formula", name, all()));
    }

    /** Whether nobody can need an entry of a matrix: its row is that of a state which nobody leaves. */
    boolean isNeverLeft(Key key, Key.Band band) {
        return key.name().equals(FROM)
                && !all().contains(FROM)
                && compartments.states().get((int) band.from()).absorbing();
    }

    private List<String> all() {
        return Stream.of(usual(), formulas, List.copyOf(parameters.keySet()))
                .flatMap(List::stream)
                .toList();
    }
}
