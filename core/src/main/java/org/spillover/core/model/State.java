package org.spillover.core.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A place where people can be, split by some dimensions. Compared by identity. */
public final class State {
    private final int index;
    private final String name;
    private final String label;
    private final boolean absorbing;
    private final List<Dimension> dimensions;
    private final Map<Dimension, List<Integer>> levels;

    public State(int index, String name, String label, boolean absorbing, Map<Dimension, List<Integer>> levels) {
        this.index = index;
        this.name = name;
        this.label = label.isEmpty() ? name : label;
        this.absorbing = absorbing;
        this.dimensions = Term.inOrder(levels.keySet());
        this.levels = Map.copyOf(levels);
    }

    /** Its position among the model's states. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    /** Whether people here have left the model, as the dead have. */
    public boolean absorbing() {
        return absorbing;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** The levels of one of its dimensions that people here can have, ascending. */
    public List<Integer> levels(Dimension dimension) {
        return Objects.requireNonNull(levels.get(dimension));
    }

    @Override
    public String toString() {
        return name;
    }
}
