package org.spillover.benchmarks.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * What KEDA and Kubernetes make of the shipped {@code ScaledObject}, one step at a time.
 *
 * @param cappedAtPartitions whether KEDA reports no more lag than would give each partition a worker
 * @param stepsRemembered it scales down to the most that it has wanted in so many steps
 */
record ScalingRule(int fewest, int most, double lagThreshold, boolean cappedAtPartitions, int stepsRemembered) {
    /** Kubernetes' defaults: it leaves a small excess alone, and in a step doubles or adds four at most. */
    static final Duration STEP = Duration.ofSeconds(15);

    private static final double TOLERANCE = 0.1;
    private static final int LEAST_STEP_UP = 4;

    static ScalingRule shipped() throws IOException {
        String yaml = Files.readString(Path.of("deploy/kubernetes/components/keda/scaled-object.yaml"));
        JsonNode spec = new ObjectMapper()
                .valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml))
                .required("spec");
        JsonNode trigger = spec.requiredAt("/triggers/0/metadata");
        JsonNode scaleDown = spec.requiredAt("/advanced/horizontalPodAutoscalerConfig/behavior/scaleDown");
        return new ScalingRule(
                spec.required("minReplicaCount").asInt(),
                spec.required("maxReplicaCount").asInt(),
                trigger.required("lagThreshold").asDouble(),
                !trigger.path("allowIdleConsumers").asBoolean(),
                (int) (scaleDown.required("stabilizationWindowSeconds").asLong() / STEP.toSeconds()));
    }

    /** The workers that this lag calls for. */
    int wanted(long lag, int workers, int partitions) {
        double called = cappedAtPartitions ? Math.min(lag / lagThreshold, partitions) : lag / lagThreshold;
        return Math.abs(called / workers - 1) <= TOLERANCE ? workers : (int) Math.ceil(called);
    }

    /** @param wanted at each step so far, this one last */
    int next(int workers, List<Integer> wanted) {
        int lately = Collections.max(wanted.subList(Math.max(0, wanted.size() - stepsRemembered), wanted.size()));
        int steadied = Math.max(Math.min(workers, lately), wanted.get(wanted.size() - 1));
        int allowed = Math.min(most, Math.max(2 * workers, workers + LEAST_STEP_UP));
        return Math.max(fewest, Math.min(steadied, allowed));
    }
}
