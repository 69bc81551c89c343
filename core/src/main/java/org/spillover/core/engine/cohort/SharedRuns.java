package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.cohort.KnownParts.Known;
import org.spillover.core.engine.rows.Exposures;
import org.spillover.core.engine.rows.Plan;
import org.spillover.core.engine.rows.Revaluation;
import org.spillover.core.engine.rows.Stepper;

/** Gives the traces of runs' parts, and moves people only for those whose course is new. */
final class SharedRuns {
    /** A part, and the values of its trace once they are being filled in. */
    static final class Job {
        final Part part;
        double[] values = {};
        /** The job whose people it takes, if both are made at one time. */
        private @Nullable Job leader;

        private @Nullable Known made;

        Job(Part part) {
            this.part = part;
        }
    }

    private final Plan plan;
    private final Stepper stepper;
    private final KnownParts known;
    private final Map<BitSet, Revaluation> revaluations = new HashMap<>();

    SharedRuns(Plan plan, Stepper stepper, KnownParts known) {
        this.plan = plan;
        this.stepper = stepper;
        this.known = known;
    }

    /** @param cycleDone hears of each cycle once the values of all the jobs are final up to it */
    void make(List<Job> jobs, IntConsumer cycleDone) {
        Map<Part.Course, Job> byCourse = new HashMap<>();
        List<Job> leaders = new ArrayList<>();
        List<Job> followers = new ArrayList<>();
        for (Job job : jobs) {
            job.leader = byCourse.get(job.part.course());
            if (job.leader != null) {
                stepper.watch(job.part.measuresUnlike(job.leader.part.amounts()));
                followers.add(job);
            } else if (!takeFrom(known.find(job.part.course()).orElse(null), job)) {
                byCourse.put(job.part.course(), job);
                leaders.add(job);
            }
        }
        if (followers.isEmpty() && !leaders.isEmpty()) {
            move(leaders, cycleDone);
            return;
        }
        move(leaders, SharedRuns::stopIfInterrupted);
        followers.removeIf(job -> job.leader != null && takeFrom(job.leader.made, job));
        move(followers, SharedRuns::stopIfInterrupted);
        for (int cycle = 0; cycle <= plan.layout().cycles(); cycle++) {
            cycleDone.accept(cycle);
        }
    }

    /** Where that needs exposures that were not noted, they will be from now on. */
    private boolean takeFrom(@Nullable Known earlier, Job job) {
        if (earlier == null) {
            return false;
        }
        BitSet unlike = job.part.measuresUnlike(earlier.amounts());
        if (unlike.isEmpty()) {
            job.values = earlier.values();
            return true;
        }
        if (!earlier.serves(unlike)) {
            stepper.watch(unlike);
            return false;
        }
        Exposures exposures = earlier.exposures().orElseThrow();
        Optional<double[]> revalued = revaluations
                .computeIfAbsent(exposures.measures(), stepper::revaluation)
                .of(job.part.inputs(), exposures, earlier.values());
        revalued.ifPresent(values -> job.values = values);
        return revalued.isPresent();
    }

    /** @param cycleDone hears of the last batch's cycles */
    private void move(List<Job> jobs, IntConsumer cycleDone) {
        // The parts at one level have the most in common, and what all its lanes share is worked out once for a batch.
        jobs.sort(Comparator.comparingInt(job -> job.part.course().level()));
        int first = 0;
        while (first < jobs.size()) {
            List<Job> batch = jobs.subList(first, Math.min(jobs.size(), first + plan.lanes()));
            first += batch.size();
            double[][] values = new double[batch.size()][plan.traceSize()];
            Arrays.setAll(values, lane -> batch.get(lane).values = values[lane]);
            List<Exposures> noted = stepper.run(
                    batch.stream().map(job -> job.part.inputs()).toList(),
                    values,
                    first == jobs.size() ? cycleDone : SharedRuns::stopIfInterrupted);
            for (int lane = 0; lane < values.length; lane++) {
                Job job = batch.get(lane);
                Optional<Exposures> exposures = noted.isEmpty() ? Optional.empty() : Optional.of(noted.get(lane));
                job.made = new Known(
                        job.part.course(), job.part.amounts(), job.values, exposures.filter(Exposures::isComplete));
                known.keep(job.made);
            }
        }
    }

    /** A listener would see to this, but hears nothing while only some parts of a run are known. */
    private static void stopIfInterrupted(int cycle) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The run was interrupted in cycle " + cycle);
        }
    }
}
