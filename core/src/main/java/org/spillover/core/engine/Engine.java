package org.spillover.core.engine;

import java.util.List;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.trace.TraceLayout;

/** A model made ready to run with one breakdown. Safe to share; each thread takes a {@link Simulator} of its own. */
public final class Engine {
    private final Model model;
    private final List<Dimension> by;
    private final TraceLayout layout;

    private Engine(Model model, List<Dimension> by) {
        this.model = model;
        this.by = List.copyOf(by);
        this.layout = TraceLayout.of(model, by);
    }

    public static Engine compile(Model model, List<Dimension> by) {
        return new Engine(model, by);
    }

    public TraceLayout layout() {
        return layout;
    }

    /** Lays out all the memory that runs need, which takes as long as many runs: keep the result. */
    public Simulator simulator() {
        return new Simulator(model, by, layout);
    }
}
