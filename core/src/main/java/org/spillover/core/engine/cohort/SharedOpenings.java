package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.engine.rows.Exposures;
import org.spillover.core.engine.rows.Opening;
import org.spillover.core.engine.rows.Stepper;
import org.spillover.core.model.compile.CohortProgram;

/** Runs batches, and leaves out the first cycles of one that begins as those before it did, as before a policy starts. */
final class SharedOpenings {
    /** A shorter opening than this share of the cycles does not repay the comparing. */
    private static final double LEAST_SHARE = 0.125;

    private static final int MISSES_BEFORE_A_REST = 3;
    private static final int BATCHES_OF_REST = 64;

    private final Arrangement arrangement;
    private final Stepper stepper;
    private final boolean fits;
    private @Nullable Agreement agreement;
    /** A run of the last batch that was compared. If there is an opening, it is this run's. */
    private @Nullable RunInputs earlier;

    private @Nullable Opening opening;
    private int misses;
    private int resting;
    private long cyclesSaved;

    SharedOpenings(Arrangement arrangement, Stepper stepper) {
        this.arrangement = arrangement;
        this.stepper = stepper;
        CohortProgram program = arrangement.program();
        double comparing = program.cells() * (arrangement.lanes() + 1)
                + arrangement.model().inputs().size();
        this.fits = arrangement.lanes() > 1
                && comparing + program.people() + arrangement.traceSize() <= arrangement.spareCells();
    }

    /** As {@link Stepper#run}. */
    List<Exposures> run(List<RunInputs> batch, double[][] values, IntConsumer cycleDone) {
        if (resting > 0 || !fits || !stepper.canResume(batch)) {
            resting = Math.max(0, resting - 1);
            return stepper.run(batch, values, cycleDone);
        }
        Opening known = opening;
        int all = arrangement.layout().cycles();
        int agreed = agreedWithEarlier(batch, known == null ? all : known.cycles());
        if (known != null && agreed == known.cycles()) {
            misses = 0;
            cyclesSaved += (long) agreed * batch.size();
            stepper.resume(known, batch, values, cycleDone);
            return List.of();
        }
        RunInputs first = batch.get(0);
        earlier = new RunInputs(first.run(), first.values().clone(), first.chanceSeed(), first.part());
        opening = null;
        // Draws differ from the start, and would pay for the comparing in vain.
        if (++misses > MISSES_BEFORE_A_REST) {
            misses = 0;
            resting = BATCHES_OF_REST;
        }
        return stepper.run(batch, values, cycle -> {
            if (cycle == agreed && agreed >= LEAST_SHARE * all) {
                opening = stepper.opening(cycle, values[0]);
            }
            cycleDone.accept(cycle);
        });
    }

    private int agreedWithEarlier(List<RunInputs> batch, int most) {
        if (earlier == null) {
            return -1;
        }
        if (agreement == null) {
            agreement = new Agreement(arrangement.program(), arrangement.lanes() + 1);
        }
        List<RunInputs> runs = new ArrayList<>(batch);
        runs.add(earlier);
        return agreement.cycles(runs, most);
    }

    long cyclesSaved() {
        return cyclesSaved;
    }
}
