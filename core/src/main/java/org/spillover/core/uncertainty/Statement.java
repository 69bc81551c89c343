package org.spillover.core.uncertainty;

import java.util.List;
import org.spillover.core.input.Node;

/**
 * One input, and the distribution that a file states for it.
 *
 * @param index its position in a run's array of values
 * @param name its full name, such as {@code cure_rate.1.F4}, which also names its random stream
 * @param value its value in a run without draws
 * @param keys those of its parameter; empty for a single value
 * @param labels its level on each key
 */
public record Statement(
        int index, String name, double value, String parameter, List<String> keys, List<String> labels, Node written) {
    public Statement {
        keys = List.copyOf(keys);
        labels = List.copyOf(labels);
    }
}
