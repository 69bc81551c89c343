package org.spillover.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.input.Place;

/**
 * A movement of people, as the model's file states it.
 *
 * @param from empty for entrants
 * @param to empty if people stay in their state
 * @param written its expressions as typed, under keys such as {@code where}, {@code probability} and {@code set.age}
 */
public record Flow(String label, List<State> from, Optional<State> to, Map<String, String> written, Place place) {
    public Flow {
        from = List.copyOf(from);
        written = Collections.unmodifiableMap(new LinkedHashMap<>(written));
    }
}
