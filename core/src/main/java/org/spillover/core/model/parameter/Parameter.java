package org.spillover.core.model.parameter;

import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.uncertainty.Statement;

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

    /** The model's own value of every input, by its index. */
    public static double[] values(List<Parameter> all) {
        return all.stream()
                .flatMap(parameter -> parameter.inputs().stream())
                .mapToDouble(Input::value)
                .toArray();
    }

    /** One of its inputs, with a distribution around some value. */
    public Statement statement(Input input, double centre, Node distribution) {
        return new Statement(
                input.index(), input.name(), centre, name, keys, input.labels(), drawnTogether, distribution);
    }
}
