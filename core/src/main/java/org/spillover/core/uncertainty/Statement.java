package org.spillover.core.uncertainty;

import java.util.List;
import org.spillover.core.input.Node;

/**
 * One input, and the distribution that a file states for it.
 *
 * @param index its position in a run's array of values
 * @param name its full name, such as {@code cure_rate.1.F4}
 * @param value its value in a run without draws
 * @param keys those of its parameter; empty for a single value
 * @param labels its level on each key
 * @param drawnTogether whether it shares its random numbers with the other entries of its parameter
 */
public record Statement(
        int index,
        String name,
        double value,
        String parameter,
        List<String> keys,
        List<String> labels,
        boolean drawnTogether,
        Node written) {
    public Statement {
        keys = List.copyOf(keys);
        labels = List.copyOf(labels);
    }

    /** The name of its random stream. */
    String stream() {
        return drawnTogether ? parameter : name;
    }

    /** A joint distribution is built from independent random numbers, so its members cannot share theirs. */
    void requireOwnStream(String joint, Node at) {
        if (drawnTogether) {
            throw at.error("The entries of " + parameter + " are drawn together, so they cannot be in " + joint + ".");
        }
    }
}
