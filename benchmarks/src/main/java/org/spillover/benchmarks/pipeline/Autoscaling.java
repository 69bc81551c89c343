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
    private static final Duration STEP = ScalingRule.STEP.dividedBy(3);

    private Autoscaling() {}

    public static List<Finding> replay() throws IOException, InterruptedException {
        ScalingRule rule = ScalingRule.shipped();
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
                wanted.add(rule.wanted(lag, size, StandIns.MOST));
                standIns.resize(rule.next(size, wanted));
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
}
