package org.spillover.core.model;

import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;

/**
 * A named input of a model, with one value or a table of them.
 *
 * @param lever whether it is one of the few inputs that a policy changes
 * @param keys what its entries are looked up by; empty for a single value
 * @param drawnTogether whether its entries share their random numbers
 */
public record Parameter(
        String name,
        String label,
        String unit,
        String source,
        String note,
        Optional<Basis> basis,
        boolean lever,
        List<String> keys,
        List<Input> inputs,
        ValueRange range,
        Optional<Node> uncertainty,
        boolean drawnTogether,
        Place place) {
    public Parameter {
        keys = List.copyOf(keys);
        inputs = List.copyOf(inputs);
    }
}
