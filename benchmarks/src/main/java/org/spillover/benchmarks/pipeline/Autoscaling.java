package org.spillover.benchmarks.pipeline;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.spillover.benchmarks.Finding;

/**
 * Replays the rule of deploy/kubernetes/components/keda on stand-in workers, with the lag that Kafka reports. The
 * autoscaler's clock runs three times as fast, and a new worker starts at once. Neither KEDA nor Kubernetes is run.
 */
public final class Autoscaling {
    private static final GridStudy STUDY = new GridStudy(200, 100);
    private static final Duration RUN = Duration.ofMillis(100);
    private static final Duration STEP = Duration.ofSeconds(5);

    private static final double LAG_THRESHOLD = 2;

    /** Kubernetes' defaults: it leaves a small excess alone, and in a step of 15 s doubles or adds four at most. */
    private static final double TOLERANCE = 0.1;

    private static final int LEAST_STEP_UP = 4;

    /** It scales down to the most that it has wanted in the last 120 s. */
    private static final int STEPS_REMEMBERED = 8;

    private Autoscaling() {}

    public static List<Finding> replay() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start();
                StandIns standIns = new StandIns(system)) {
            Api api = new Api(system.url());
            standIns.setRunTime(RUN);
            standIns.resize(1);
            standIns.settle();
            String study = api.submit(STUDY.yaml());
            List<Integer> sizes = new ArrayList<>(List.of(1));
            List<Integer> wanted = new ArrayList<>();
            while (!api.isDone(study) || standIns.size() > 1) {
                Thread.sleep(STEP.toMillis());
                long lag = standIns.lag();
                int size = standIns.size();
                wanted.add(wanted(lag, size));
                int lately =
                        Collections.max(wanted.subList(Math.max(0, wanted.size() - STEPS_REMEMBERED), wanted.size()));
                standIns.resize(Math.max(Math.min(size, lately), wanted.get(wanted.size() - 1)));
                System.err.println("Lag " + lag + " with " + size + " workers");
                if (standIns.size() != size) {
                    sizes.add(standIns.size());
                }
            }
            long stored =
                    api.get("results/" + study + "/totals?format=csv&payer=medicare&measure=total_cost&horizon=20")
                                    .lines()
                                    .count()
                            - 1;
            return List.of(
                    Finding.atLeast(
                            1,
                            "Workers under KEDA's rule, runs of 100 ms",
                            sizes.stream().map(String::valueOf).collect(joining(", ")),
                            "up to " + StandIns.MOST,
                            (double) Collections.max(sizes) / StandIns.MOST),
                    Finding.atLeast(
                            1,
                            "Runs in the study's table afterwards",
                            stored + ", of " + standIns.runsMade() + " made",
                            STUDY.toString(),
                            (double) stored / STUDY.runs()));
        }
    }

    private static int wanted(long lag, int size) {
        // KEDA reports no more lag than would give each partition a worker.
        double workers = Math.min(lag / LAG_THRESHOLD, StandIns.MOST);
        if (Math.abs(workers / size - 1) <= TOLERANCE) {
            return size;
        }
        return (int) Math.max(1, Math.min(Math.ceil(workers), Math.max(2 * size, size + LEAST_STEP_UP)));
    }
}
