package org.spillover.core.validation;

import java.util.Optional;
import org.spillover.core.input.Node;

/**
 * How a figure comes from the cells of a study's tables.
 *
 * @param over what to divide by
 * @param against a scenario whose values are first taken off, above and below the line
 */
record Derivation(Lookup ours, Optional<Lookup> over, Optional<Node> against) {

    Result from(ExampleStudies studies) {
        if (over.isEmpty() && against.isEmpty()) {
            return ours.in(studies);
        }
        double denominator = over.map(lookup -> net(lookup, studies)).orElse(1.0);
        return new Result.Amount(net(ours, studies) / denominator);
    }

    private double net(Lookup lookup, ExampleStudies studies) {
        double comparator = against.map(
                        scenario -> lookup.with("scenario", scenario).numberIn(studies))
                .orElse(0.0);
        return lookup.numberIn(studies) - comparator;
    }
}
