package org.spillover.core.model.parameter;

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
    private int keysIn(String written) {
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
    private boolean beginsWith(String written) {
        int end = written.length();
        return name.startsWith(written)
                && (name.length() == end || (name.charAt(end) == '.' && !name.startsWith("..", end)));
    }

    private List<String> labelsIn(String written) {
        return labels.subList(0, keysIn(written));
    }

    /**
     * The inputs that a study's name finds. Dots separate keys, but a level may hold one too, so {@code price.1} begins the
     * name {@code price.1.5} without meaning it.
     *
     * @param named the inputs that it means
     * @param begun those whose names it begins, whichever dot follows. They decide what is drawn, and so how a tornado's
     *     runs are numbered, which must stay as it is for stored studies.
     * @param unclear whether {@code named} is anything but all the entries under one choice of keys
     */
    public record Match(List<Input> named, List<Input> begun, boolean unclear) {

        public static Match of(String name, List<Input> inputs) {
            List<Input> keyed =
                    inputs.stream().filter(input -> input.keysIn(name) >= 0).toList();
            List<Input> spelt =
                    inputs.stream().filter(input -> input.beginsWith(name)).toList();
            List<Input> begun = spelt.isEmpty() ? keyed : spelt;
            List<Input> both =
                    begun.stream().filter(input -> input.keysIn(name) >= 0).toList();
            long readings =
                    keyed.stream().map(input -> input.labelsIn(name)).distinct().count();
            return new Match(both.isEmpty() ? begun : both, begun, readings != 1 || both.size() < keyed.size());
        }
    }
}
