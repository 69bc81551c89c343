package org.spillover.core.analysis.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        Increments benefits = againstNothing(i -> 1 + 3 * x[i] + 4 * y[i]);

        assertThat(benefits.perfect(1)).isCloseTo(normalLoss(1, 5), withinPercentage(3));
        assertThat(partial(benefits, x)).isCloseTo(normalLoss(1, 3), withinPercentage(3));
        assertThat(partial(benefits, y)).isCloseTo(normalLoss(1, 4), withinPercentage(3));
    }

    @Test
    void aCurveThatNoStraightLineWouldFindHasOneToo() {
        // E max(x² - 1, 0) = 2 φ(1)
        assertThat(partial(againstNothing(i -> x[i] * x[i] - 1 + y[i]), x))
                .isCloseTo(2 * STANDARD.density(1), withinPercentage(3));
    }

    @Test
    void aParameterThatPlaysNoPartOrNeverVariesIsWorthNothing() {
        Increments benefits = againstNothing(i -> y[i]);

        assertThat(partial(benefits, x)).isZero();
        assertThat(partial(benefits, new double[DRAWS])).isZero();
    }

    @Test
    void theOnlyUncertainParameterIsWorthTheWholeEvpiEvenIfSkewed() {
        double[] price = DoubleStream.of(x).map(v -> 1e5 * Math.exp(1.5 * v)).toArray();
        Increments benefits = againstNothing(i -> 2e5 - price[i]);

        assertThat(partial(benefits, price)).isCloseTo(benefits.perfect(1), withinPercentage(1e-6));
    }

    @Test
    void aProductIsWorthLearningThoughNeitherFactorIs() {
        double[] noise = normals();
        Increments benefits = againstNothing(i -> x[i] * y[i] + noise[i]);

        // E max(xy, 0) = 1 / π
        assertThat(partial(benefits, x, y)).isCloseTo(1 / Math.PI, withinPercentage(3));
        assertThat(partial(benefits, x)).isLessThan(0.01);
    }

    @Test
    void theProductIsFoundAmongThirtyInputs() {
        double[][] inputs = Stream.generate(this::normals).limit(30).toArray(double[][]::new);

        assertThat(partial(againstNothing(i -> inputs[17][i] * inputs[28][i] + x[i]), inputs))
                .isCloseTo(1 / Math.PI, withinPercentage(3));
    }

    @Test
    void inputsMayBeCloselyCorrelatedOrRepeated() {
        double[] twin =
                IntStream.range(0, DRAWS).mapToDouble(i -> x[i] + y[i] / 100).toArray();
        double[] noise = normals();

        assertThat(partial(againstNothing(i -> 0.5 + 100 * (twin[i] - x[i]) + noise[i]), x, twin, x))
                .isCloseTo(normalLoss(0.5, 1), withinPercentage(4));
    }

    @Test
    void theStandardErrorIsTheSpreadOfRepeatedEstimates() {
        List<Increments.Worth> worths = IntStream.range(0, 100)
                .mapToObj(repeat -> {
                    double[] known = random.doubles(500, -3, 3).toArray();
                    Increments benefits = new Increments(2, known.length);
                    for (int i = 0; i < known.length; i++) {
                        benefits.add(i, new double[2], new double[] {0, 1 + known[i] + 2 * random.nextGaussian()});
                    }
                    return benefits.partial(List.of(known), new double[] {1}).get(0);
                })
                .toList();

        double[] errors = worths.stream()
                .mapToDouble(worth -> (worth.value() - 1.0 / 3) / worth.standardError())
                .toArray();
        assertThat(Math.sqrt(DoubleStream.of(errors).map(z -> z * z).average().orElseThrow()))
                .isBetween(0.75, 1.2);
    }

    private double[] normals() {
        return DoubleStream.generate(random::nextGaussian).limit(DRAWS).toArray();
    }

    private static double partial(Increments benefits, double[]... known) {
        return benefits.partial(List.of(known), new double[] {1}).get(0).value();
    }

    private static Increments againstNothing(IntToDoubleFunction benefit) {
        Increments increments = new Increments(2, DRAWS);
        IntStream.range(0, DRAWS)
                .forEach(i -> increments.add(i, new double[2], new double[] {0, benefit.applyAsDouble(i)}));
        return increments;
    }
}
