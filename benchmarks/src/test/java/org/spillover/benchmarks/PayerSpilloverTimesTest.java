package org.spillover.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.trace.Trace;

/** The hand-written loop is a fair yardstick only while it gives the engine's numbers, and is a second opinion on them. */
class PayerSpilloverTimesTest {
    private static final List<String> STAGES = List.of("F0", "F1", "F2", "F3", "F4", "DC", "HCC");
    private static final String EVERY_LEVER = """
            name: Every lever
            model: payer-spillover
            scenarios:
              As printed: {}
              Everybody: {treat_from: F0, treat_to: HCC, price_factor: 0.4, transmission_factor: 3}
              Late: {first_treatment_year: 4, medicare_age: 19, age_tilt.pwid: -0.3, age_tilt.other: 0.2}
              Nobody: {treat_from: never, medicare_age: 100, transmission_factor: 0}
            """;

    @Test
    void theLoopGivesTheEnginesTraceUnderEveryLeverAndDraw() {
        for (String study : List.of(EVERY_LEVER, EVERY_LEVER + "uncertainty: {draws: 3, seed: 1}")) {
            PayerSpilloverTimes times = times(study);

            assertThatNoException().isThrownBy(() -> PayerSpilloverTimes.requireSame(times.engine(), times.byHand()));
        }
    }

    @Test
    void theLoopGivesTheEnginesTraceForRandomPolicies() {
        Random random = new Random(7);
        Supplier<String> stage = () -> STAGES.get(random.nextInt(STAGES.size()));
        Supplier<String> start = () -> random.nextInt(4) == 0 ? "never" : stage.get();
        StringBuilder study = new StringBuilder("model: payer-spillover\nname: Random\nscenarios:\n");
        for (int policy = 0; policy < 100; policy++) {
            study.append("  Policy ").append(policy).append(":\n");
            BiConsumer<String, Object> set = (name, value) -> study.append("    " + name + ": " + value + "\n");
            for (String payer : List.of("private", "medicare", "medicaid", "uninsured")) {
                set.accept("treat_from." + payer, start.get());
            }
            set.accept("treat_to", stage.get());
            set.accept("diagnosed_share", random.nextInt(11) / 10.0);
            set.accept("price_factor", random.nextDouble(3));
            set.accept("transmission_factor", random.nextInt(9) / 2.0);
            set.accept("medicare_age", random.nextInt(19, 101));
            set.accept("cured_mortality_ratio", random.nextDouble(12));
            set.accept("first_treatment_year", random.nextInt(1, 28));
        }
        PayerSpilloverTimes times = times(study.toString());

        assertThatNoException().isThrownBy(() -> PayerSpilloverTimes.requireSame(times.engine(), times.byHand()));
    }

    @Test
    void theComparisonNoticesADifference() {
        List<Trace> traces = times(EVERY_LEVER).byHand();

        assertThatThrownBy(() -> PayerSpilloverTimes.requireSame(traces.subList(0, 1), traces.subList(1, 2)))
                .hasMessageStartingWith("Run 0, cycle 1");
    }

    private static PayerSpilloverTimes times(String study) {
        return new PayerSpilloverTimes(Analyses.readStudy(
                Bundle.of("study.yaml", study.getBytes(UTF_8), Map.of()),
                (name, at) -> Studies.catalog().find(name).orElseThrow()));
    }
}
