package org.spillover.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets a library's solver, which cannot be paused, work in instalments. The solver is deterministic, so started again
 * it asks for the same figures in the same order: those that it has had are replayed, and only the rest cost runs.
 */
public final class Replay {
    private final List<Double> figures = new ArrayList<>();
    private final int replayed;
    private final BooleanSupplier timeIsUp;
    private int next;

    /** Unwinds the solver. */
    private static final class Pause extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Pause() {
            super(null, null, false, false);
        }
    }

    /** @param earlier the {@link #figures} of the last instalment */
    public Replay(double[] earlier, BooleanSupplier timeIsUp) {
        Arrays.stream(earlier).forEach(figures::add);
        this.replayed = earlier.length;
        this.timeIsUp = timeIsUp;
    }

    /** The solver's answer, or empty if time ran out first. */
    public <T> Optional<T> finish(Supplier<T> solver) {
        try {
            return Optional.of(solver.get());
        } catch (Pause paused) {
            return Optional.empty();
        }
    }

    /** The next {@code count} figures that the solver needs: from memory, or else worked out. */
    public double[] next(int count, Supplier<double[]> work) {
        if (next == figures.size()) {
            if (next > replayed && timeIsUp.getAsBoolean()) {
                throw new Pause();
            }
            Arrays.stream(work.get()).forEach(figures::add);
        }
        double[] taken = new double[count];
        Arrays.setAll(taken, at -> figures.get(next++));
        return taken;
    }

    public double[] figures() {
        return figures.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
