package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.spillover.core.engine.cohort.KnownParts.Known;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.engine.rows.Exposures;
import org.spillover.core.engine.rows.Revaluation;
import org.spillover.core.engine.rows.Stepper;

/** Gives the traces of runs' parts, and moves people only for those whose course is new. */
final class SharedRuns {
    /** A part, and the values of its trace once they are being filled in. */
    static final class Job {
        final Part part;
        double[] values = {};
        /** Those that wait for its people, since they have the same course. */
        private final List<Job> followers = new ArrayList<>();

        Job(Part part) {
            this.part = part;
        }
    }

    private final Arrangement arrangement;
    private final Stepper stepper;
    private final SharedOpenings openings;
    private final KnownParts known;
    private final Map<BitSet, Revaluation> revaluations = new HashMap<>();

    SharedRuns(Arrangement arrangement, Stepper stepper, KnownParts known) {
        this.arrangement = arrangement;
        this.stepper = stepper;
        this.openings = new SharedOpenings(arrangement, stepper);
        this.known = known;
    }

    /** @param cycleDone hears of each cycle once the values of all the jobs are final up to it */
    void make(List<Job> jobs, IntConsumer cycleDone) {
        Map<Part.Course, Job> leaders = new LinkedHashMap<>();
        boolean followed = false;
        for (Job job : jobs) {
            Job leader = leaders.get(job.part.course());
            if (leader != null) {
                stepper.watch(job.part.measuresUnlike(leader.part.amounts()));
                leader.followers.add(job);
                followed = true;
            } else if (known.find(job.part.course())
                    .filter(earlier -> takeFrom(earlier, job))
                    .isEmpty()) {
                leaders.put(job.part.course(), job);
            }
        }
        if (!followed && !leaders.isEmpty()) {
            move(leaders.values(), cycleDone);
            return;
        }
        List<Job> unserved = move(leaders.values(), SharedRuns::stopIfInterrupted);
        move(unserved, SharedRuns::stopIfInterrupted);
        for (int cycle = 0; cycle <= arrangement.layout().cycles(); cycle++) {
            cycleDone.accept(cycle);
        }
    }

    /** Says whether it could. If exposures were lacking, they are noted from now on. */
    private boolean takeFrom(Known earlier, Job job) {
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

    /**
     * Moves the people of some jobs, and passes them on to their followers.
     *
     * @param cycleDone hears of the last batch's cycles
     * @return the followers who could not take them
     */
    private List<Job> move(Collection<Job> waiting, IntConsumer cycleDone) {
        // The parts at one level have the most in common, and what all its lanes share is worked out once for a batch.
        List<Job> jobs = waiting.stream()
                .sorted(Comparator.comparingInt(job -> job.part.course().level()))
                .toList();
        List<Job> unserved = new ArrayList<>();
        for (int first = 0; first < jobs.size(); first += arrangement.lanes()) {
            int end = Math.min(jobs.size(), first + arrangement.lanes());
            List<Job> batch = jobs.subList(first, end);
            batch.forEach(job -> job.values = new double[arrangement.traceSize()]);
            List<Exposures> noted = openings.run(
                    batch.stream().map(job -> job.part.inputs()).toList(),
                    batch.stream().map(job -> job.values).toArray(double[][]::new),
                    end == jobs.size() ? cycleDone : SharedRuns::stopIfInterrupted);
            for (int lane = 0; lane < batch.size(); lane++) {
                Job job = batch.get(lane);
                Optional<Exposures> exposures = noted.isEmpty() ? Optional.empty() : Optional.of(noted.get(lane));
                Known made = new Known(
                        job.part.course(), job.part.amounts(), job.values, exposures.filter(Exposures::isComplete));
                known.keep(made);
                for (Job follower : job.followers) {
                    if (!takeFrom(made, follower)) {
                        unserved.add(follower);
                    }
                }
            }
        }
        return unserved;
    }

    /** A listener would see to this, but hears nothing while only some parts of a run are known. */
    private static void stopIfInterrupted(int cycle) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The run was interrupted in cycle " + cycle);
        }
    }
}
