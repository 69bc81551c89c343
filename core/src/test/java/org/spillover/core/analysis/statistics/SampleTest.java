package org.spillover.core.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.junit.jupiter.api.Test;
import org.spillover.core.uncertainty.IntervalLevel;

class SampleTest {

    @Test
    void oneToFiveRunsFromOnePointOneToFourPointNine() {
        assertThat(estimate(5, 3, 1, 5, 2, 4)).isEqualTo(new Estimate(3, 1.1, 4.9));
    }

    @Test
    void aConstantIsItsOwnMeanAndInterval() {
        assertThat(estimate(3, 0.1, 0.1, 0.1)).isEqualTo(Estimate.exactly(0.1));
    }

    @Test
    void oneUndefinedDrawLeavesTheEstimateUndefined() {
        assertThat(estimate(3, 1, Double.NaN, 2)).isEqualTo(Estimate.exactly(Double.NaN));
    }

    @Property(seed = "1", tries = 200)
    void tailsAloneGiveThePercentilesOfAllDrawsHoweverManyAreMissing(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 700) int count,
            @ForAll @IntRange(max = 90) int missing) {
        double[] draws =
                new Random(seed).ints(count, -300, 300).asDoubleStream().toArray();
        double[] expected = Quantile.withDefaults()
                .with(Quantile.EstimationMethod.HF7)
                .withCopy(true)
                .evaluate(draws, 0.025, 0.975);

        Estimate estimate = estimate(count + missing, draws);

        assertThat(estimate.mean()).isCloseTo(Mean.of(draws).getAsDouble(), within(1e-9));
        assertThat(new double[] {estimate.low(), estimate.high()}).containsExactly(expected, within(1e-9));
    }

    private static Estimate estimate(int planned, double... draws) {
        Sample sample = new Sample(planned, IntervalLevel.USUAL);
        Arrays.stream(draws).forEach(sample::add);
        return sample.estimate();
    }
}
