package org.spillover.core.model;

import java.util.List;
import java.util.Locale;
import org.spillover.core.input.Node;
import org.spillover.core.input.Words;

/** Which way a measure should go: QALYs up, deaths down. */
public enum Better {
    LOWER,
    HIGHER;

    public static Better read(Node node) {
        return Words.choose("choice for better", node, List.of(values()));
    }

    /** What a change is multiplied by to give the gain. */
    public int sign() {
        return this == LOWER ? -1 : 1;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
