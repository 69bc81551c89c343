package org.spillover.core.engine.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.model.Model;
import org.spillover.core.trace.Trace;

class ChanceTest {
    private static final int REPLICATES = 20_000;

    private static void assertBinomial(double[] sample, double trials, double probability) {
        double variance = trials * probability * (1 - probability);
        assertThat(Mean.of(sample).getAsDouble())
                .isCloseTo(trials * probability, within(4 * Math.sqrt(variance / sample.length)));
        assertThat(Variance.of(sample).getAsDouble()).isCloseTo(variance, withinPercentage(6));
        assertThat(DoubleStream.of(sample).allMatch(people -> people == Math.rint(people)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "30, 0.1", "50, 0.5", "1000, 0.97", "2e8, 0.004", "1e9, 1e-9"})
    void binomialsHaveTheirMeanAndVarianceAtAnySize(double trials, double probability) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        assertBinomial(
                DoubleStream.generate(() -> ChanceDraws.binomial(random, trials, probability))
                        .limit(REPLICATES)
                        .toArray(),
                trials,
                probability);
    }

    @Test
    void inALinearModelEachStateIsBinomialAboutTheCohortResult() {
        Model model = Run.model("""
                states: {well: {}, ill: {}, dead: {absorbing: true}}
                start: {well: 200}
                steps:
                  year:
                    - {from: well, to: ill, probability: 0.3}
                    - {from: well, to: dead, probability: 0.1}
                    - {from: ill, to: well, probability: 0.2}
                    - {from: ill, to: dead, probability: 0.4}
                """);
        List<Trace> replicates = Run.simulator(model)
                .run(LongStream.range(0, REPLICATES)
                        .mapToObj(seed -> new RunInputs(seed, model.defaults(), OptionalLong.of(seed)))
                        .toList());
        Run cohort = Run.of(model, Map.of());
        for (String state : List.of("well", "ill", "dead")) {
            double[] sample = replicates.stream()
                    .mapToDouble(trace -> new Run(model, trace).people(3, state))
                    .toArray();
            assertBinomial(sample, 200, cohort.people(3, state) / 200);
        }
    }
}
