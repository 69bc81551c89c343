package org.spillover.core.trace;

import java.util.List;

/** A dimension by which a trace splits its amounts. */
public record Axis(String name, List<String> levels) {
    public Axis {
        levels = List.copyOf(levels);
    }
}
