package org.spillover.core.model;

import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;

/**
 * One number that a study can set: a parameter without keys, or one entry of a parameter with them.
 *
 * @param index its position in a run's array of values
 * @param name as a study writes it, such as {@code treat_from.private}
 * @param labels the entry's keys
 * @param value the model's own value
 * @param uncertainty the distribution in its row of a table
 */
public record Input(
        int index, String name, List<String> labels, double value, ValueRange range, Optional<Node> uncertainty) {
    public Input {
        labels = List.copyOf(labels);
    }
}
