package org.spillover.core.imported;

import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.model.Better;
import org.spillover.core.uncertainty.IntervalLevel;

/**
 * How to read a sample.
 *
 * @param cost the heading of the costs, where it is none of the usual ones; likewise {@code effect}
 * @param where a column, and its value in the rows that are wanted
 * @param inputs each draw's inputs, if they are not beside its costs
 * @param information groups of inputs and trials, as YAML
 */
public record SampleOptions(
        Optional<String> cost,
        Optional<String> effect,
        List<Node.Entry> where,
        Optional<Better> better,
        IntervalLevel interval,
        Optional<SampleFile> inputs,
        Optional<SampleFile> information) {

    public SampleOptions {
        where = List.copyOf(where);
    }
}
