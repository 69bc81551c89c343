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

    /** How many of its keys a study's name gives, or -1 if the name is not for it: {@code dose.1} is not for {@code dose.1.5}. */
    int keysIn(String written) {
        if (!name.startsWith(written)) {
            return -1;
        }
        int keys = labels.size();
        int length = name.length();
        while (keys > 0 && length > written.length()) {
            length -= labels.get(--keys).length() + 1;
        }
        return length == written.length() ? keys : -1;
    }

    /** Two dots make a range, so {@code cost.F0} does not begin {@code cost.F0..F2}. */
    boolean beginsWith(String written) {
        int end = written.length();
        return name.startsWith(written)
                && (name.length() == end || (name.charAt(end) == '.' && !name.startsWith("..", end)));
    }

    List<String> labelsIn(String written) {
        return labels.subList(0, keysIn(written));
    }
}
