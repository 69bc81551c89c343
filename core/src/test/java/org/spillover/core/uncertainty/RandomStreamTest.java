package org.spillover.core.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomStreamTest {
    private static final int DRAWS = 20_000;

    private final RandomStream random = RandomStream.of(1, "test");

    @ParameterizedTest
    @CsvSource({"1, 0.3", "10, 0.01", "10, 0.99", "500, 0.47", "10000000, 0.2"})
    void binomialCountsHaveTheirDistribution(int size, double probability) {
        assertFollows(BinomialDistribution.of(size, probability), () -> random.binomial(size, probability));
    }

    @ParameterizedTest
    @CsvSource({"0.1", "3", "4000", "2e6"})
    void soHavePoissonCounts(double mean) {
        assertFollows(PoissonDistribution.of(mean), () -> random.poisson(mean));
    }

    private static void assertFollows(DiscreteDistribution expected, DoubleSupplier counts) {
        double[] drawn = DoubleStream.generate(counts).limit(DRAWS).toArray();
        for (double share : new double[] {0.02, 0.25, 0.5, 0.75, 0.98}) {
            int count = expected.inverseCumulativeProbability(share);
            assertThat(DoubleStream.of(drawn).filter(each -> each <= count).count() / (double) DRAWS)
                    .isCloseTo(expected.cumulativeProbability(count), within(0.012));
        }
    }
}
