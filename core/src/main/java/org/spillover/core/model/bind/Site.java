package org.spillover.core.model.bind;

import java.util.Map;
import java.util.Optional;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;

/**
 * Where an expression is used, which settles what its names mean.
 *
 * @param state the state of the people whom it concerns, if any
 * @param arguments the arguments of the built-in function whose body is being bound
 */
record Site(Optional<State> state, int moment, Place place, Map<String, Value> arguments) {

    static Site of(Optional<State> state, int moment, Place place) {
        return new Site(state, moment, place, Map.of());
    }

    Site at(Place other) {
        return of(state, moment, other);
    }

    Site with(Map<String, Value> values) {
        return new Site(state, moment, place, values);
    }

    State requireState() {
        return state.orElseThrow(() -> error("This depends on the state, but is used where it concerns no one state."));
    }

    BadInputException error(String cause) {
        return place.error(cause);
    }
}
