package org.spillover.core.analysis.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

public class InformationValueTest {
    private static final int DRAWS = 50_000;
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private final Random random = new Random(1);
    private final double[] x = normals();
    private final double[] y = normals();

    /** The value of learning a normal incremental net benefit: its sd times the unit normal loss integral. */
    public static double normalLoss(double mean, double sd) {
        double z = Math.abs(mean) / sd;
        return sd * (STANDARD.density(z) - z * STANDARD.survivalProbability(z));
    }

    @Test
    void aLinearNormalModelHasAClosedForm() {
        double[][] benefits = againstNothing(i -> 1 + 3 * x[i] + 4 * y[i]);

        assertThat(InformationValue.perfect(benefits)).isCloseTo(normalLoss(1, 5), withinPercentage(3));
        assertThat(InformationValue.partial(x, benefits)).isCloseTo(normalLoss(1, 3), withinPercentage(3));
        assertThat(InformationValue.partial(y, benefits)).isCloseTo(normalLoss(1, 4), withinPercentage(3));
    }

    @Test
    void aCurveThatNoStraightLineWouldFindHasOneToo() {
        // E max(x² - 1, 0) = 2 φ(1)
        assertThat(InformationValue.partial(x, againstNothing(i -> x[i] * x[i] - 1 + y[i])))
                .isCloseTo(2 * STANDARD.density(1), withinPercentage(3));
    }

    @Test
    void aParameterThatPlaysNoPartOrNeverVariesIsWorthNothing() {
        double[][] benefits = againstNothing(i -> y[i]);

        assertThat(InformationValue.partial(x, benefits)).isZero();
        assertThat(InformationValue.partial(new double[DRAWS], benefits)).isZero();
    }

    @Test
    void theOnlyUncertainParameterIsWorthTheWholeEvpiEvenIfSkewed() {
        double[] price = DoubleStream.of(x).map(v -> 1e5 * Math.exp(1.5 * v)).toArray();
        double[][] benefits = againstNothing(i -> 2e5 - price[i]);

        assertThat(InformationValue.partial(price, benefits))
                .isCloseTo(InformationValue.perfect(benefits), withinPercentage(1e-6));
    }

    private double[] normals() {
        return DoubleStream.generate(random::nextGaussian).limit(DRAWS).toArray();
    }

    private static double[][] againstNothing(IntToDoubleFunction benefit) {
        return new double[][] {
            new double[DRAWS], IntStream.range(0, DRAWS).mapToDouble(benefit).toArray()
        };
    }
}
