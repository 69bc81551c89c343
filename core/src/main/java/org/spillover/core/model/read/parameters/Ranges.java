package org.spillover.core.model.read.parameters;

import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.parameter.ValueRange;

/** Reads which values a parameter may take. */
final class Ranges {
    private Ranges() {}

    static ValueRange of(Node.Mapping spec, Compartments compartments) {
        if (spec.has("one_of")) {
            Node oneOf = spec.require("one_of");
            Stream<String> choices = oneOf instanceof Node.Sequence
                    ? Compartments.distinctNames(oneOf).stream()
                    : compartments.dimension(oneOf.text(), oneOf.place()).levels().stream();
            Stream<String> others = spec.get("or").stream().flatMap(or -> Compartments.distinctNames(or).stream());
            return ValueRange.oneOf(Stream.concat(choices, others).distinct().toList());
        }
        if (spec.has("or")) {
            throw spec.require("or").error("'or' adds to 'one_of', which is missing.");
        }
        if (spec.get("value").filter(Ranges::isSwitch).isPresent()) {
            return ValueRange.SWITCH;
        }
        return ValueRange.numbers(
                spec.get("min").map(Node::number).orElse(Double.NEGATIVE_INFINITY),
                spec.get("max").map(Node::number).orElse(Double.POSITIVE_INFINITY),
                spec.get("whole").map(Node::bool).orElse(false));
    }

    private static boolean isSwitch(Node value) {
        if (value instanceof Node.Mapping mapping) {
            return mapping.entries().stream().anyMatch(entry -> isSwitch(entry.value()));
        }
        return value instanceof Node.Scalar scalar
                && (scalar.value().equalsIgnoreCase("true") || scalar.value().equalsIgnoreCase("false"));
    }
}
