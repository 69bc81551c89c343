package org.spillover.core.uncertainty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Yaml;

class UncertaintyTest {
    private static final int DRAWS = 20_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(sd: 2)                          | 10   | 10       | 2
            normal(mean: -3, cv: 50%)              | 10   | -3       | 1.5
            normal(low: 8.040036, high: 11.959964) | 9    | 10       | 1
            Log-Normal(mean = 100, sd = 30)        | 1    | 100      | 30
            lognormal(meanlog: 0, sdlog: 0.5)      | 7    | 1.133148 | 0.603901
            lognormal(sdlog: 0.5)                  | 2    | 2.266297 | 1.207801
            gamma(sd: 1487)                        | 5294 | 5294     | 1487
            gamma(shape: 4, scale: 3)              | 1    | 12       | 6
            gamma(shape: 0.25, rate: 0.5)          | 1    | 0.5      | 1
            beta(alpha: 2, beta: 98)               | 0.5  | 0.02     | 0.013931
            beta(mean: 85%; sd: 0.03)              | 0.5  | 0.85     | 0.03
            beta(mean: 0.9, low: 0.85, high: 0.93) | 0.5  | 0.9      | 0.020409
            uniform(min: 1, max: 4)                | 0    | 2.5      | 0.866025
            uniform(within: 20%)                   | 50   | 50       | 5.773503
            triangular(min: 0, max: 6)             | 0    | 2        | 1.414214
            triangular(min: 0, mode: 3, max: 6)    | 0    | 3        | 1.224745
            """)
    void drawsHaveTheStatedMoments(String written, double value, double mean, double sd) {
        Uncertainty uncertainty = read(single(0, "x", value, written));
        var distribution = uncertainty.variables().get(0).distribution();
        assertThat(distribution.getMean()).isCloseTo(mean, withinPercentage(0.01));
        assertThat(Math.sqrt(distribution.getVariance())).isCloseTo(sd, withinPercentage(0.01));

        double[] sample = sample(uncertainty, 0);
        assertThat(StatUtils.mean(sample)).isCloseTo(mean, within(4 * sd / Math.sqrt(DRAWS)));
        assertThat(Math.sqrt(StatUtils.variance(sample))).isCloseTo(sd, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({
        "normal, -1, 5", "lognormal, 47525, 78870", "uniform, 0.852, 0.912", "gamma, 19.09, 31.82",
                "gamma, 0.001, 1000",
        "beta, 0.869, 0.998", "beta, 0.089, 0.09", "beta, 0.001, 0.999", "beta, 0.000001, 0.00002", "beta, 0.00001, 0.9"
    })
    void aPrintedIntervalHoldsNinetyFivePercentOfTheDraws(String family, double low, double high) {
        Uncertainty uncertainty = read(single(0, "x", 0.5, family + "(low: " + low + ", high: " + high + ")"));
        assertThat(uncertainty.variables().get(0).low()).isCloseTo(low, withinPercentage(1e-5));
        assertThat(uncertainty.variables().get(0).high()).isCloseTo(high, withinPercentage(1e-5));

        double[] sample = sample(uncertainty, 0);
        assertThat(Arrays.stream(sample).filter(x -> x < low).count()).isBetween(420L, 580L);
        assertThat(Arrays.stream(sample).filter(x -> x > high).count()).isBetween(420L, 580L);
    }

    @Property(seed = "4", tries = 300)
    void everyIntervalOfProportionsIsMatched(
            @ForAll @IntRange(min = 1, max = 9998) int first, @ForAll @IntRange(min = 1, max = 9998) int second) {
        double low = Math.min(first, second) / 1e4;
        double high = (Math.max(first, second) + 1) / 1e4;
        for (String family : List.of("beta", "gamma")) {
            Variable variable = read(single(0, "x", 0.5, family + "(low: " + low + ", high: " + high + ")"))
                    .variables()
                    .get(0);
            assertThat(variable.low()).isCloseTo(low, withinPercentage(1e-5));
            assertThat(variable.high()).isCloseTo(high, withinPercentage(1e-5));
        }
    }

    @Test
    void aDrawDependsOnSeedDrawAndNameAlone() {
        Uncertainty alone = read(single(0, "cost", 100, "gamma(cv: 20%)"));
        Uncertainty among = read(single(0, "added", 100, "gamma(cv: 20%)"), single(1, "cost", 100, "gamma(cv: 20%)"));

        assertThat(sample(among, 1)).isEqualTo(sample(alone, 0));
        assertThat(draw(alone, 2, 0)[0]).isNotEqualTo(draw(alone, 1, 0)[0]).isNotEqualTo(draw(alone, 1, 1)[0]);
        assertThat(correlation(sample(among, 0), sample(among, 1))).isCloseTo(0, within(0.025));
        double[] draws = sample(alone, 0);
        assertThat(correlation(Arrays.copyOf(draws, DRAWS - 1), Arrays.copyOfRange(draws, 1, DRAWS)))
                .isCloseTo(0, within(0.025));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(sd: 1)",
                "lognormal(sd: 1)",
                "gamma(sd: 0.1)",
                "gamma(sd: 2)",
                "beta(sd: 0.1)",
                "beta(sd: 0.4)",
                "uniform(within: 10%)",
                "triangular(within: 10%)"
            })
    void drawsMadeTogetherAreThoseOfAFreshGeneratorForEach(String written) {
        Uncertainty uncertainty = read(single(0, "a", 0.5, written));
        double[][] together = new double[DRAWS][1];
        uncertainty.draw(3, IntStream.range(0, DRAWS).toArray(), together);

        LongUnaryOperator scramble = bits -> new SplitMix64(bits).nextLong();
        double[] alone = IntStream.range(0, DRAWS)
                .mapToLong(draw -> scramble.applyAsLong(scramble.applyAsLong(3) + draw))
                .mapToObj(key -> new SplitMix64(scramble.applyAsLong(key ^ Streams.keyOf("a"))))
                .mapToDouble(fresh -> uncertainty
                        .variables()
                        .get(0)
                        .distribution()
                        .createSampler(fresh)
                        .sample())
                .toArray();
        assertThat(Arrays.stream(together).mapToDouble(draw -> draw[0]).toArray())
                .isEqualTo(alone);
    }

    /** A stored study is resumed by later releases, whose draws must be the same. */
    @Test
    void drawsNeverChangeBetweenReleases() {
        Uncertainty uncertainty = read(
                single(0, "a", 0.5, "uniform(min: 0, max: 1)"),
                single(1, "b", 0, "normal(sd: 1)"),
                single(2, "c", 100, "gamma(sd: 20)"),
                single(3, "d", 0.3, "beta(sd: 0.1)"),
                single(4, "e", 100, "lognormal(sd: 20)"));
        assertThat(Arrays.copyOf(draw(uncertainty, 1, 7), 5))
                .containsExactly(
                        new double[] {
                            0.1649608231198355,
                            0.26864062954294193,
                            119.93951723324687,
                            0.2995910320660337,
                            89.08091409715055
                        },
                        within(1e-12));
        assertThat(Uncertainty.chanceSeed(1, 7)).isEqualTo(-291248240872815831L);
    }

    @Test
    void entriesWithNoRoomToVaryStayFixed() {
        Uncertainty uncertainty = read(
                entry(0, "a", "x", 0, "gamma(cv: 20%)"),
                entry(1, "a", "y", 1, "beta(sd: 0.1)"),
                entry(2, "a", "z", 5, "fixed"),
                entry(3, "b", "x", 0, "normal(sd: 1)"));
        assertThat(uncertainty.variables())
                .extracting(variable -> variable.statement().name())
                .containsExactly("p.b.x");
    }

    @Test
    void dirichletKeepsEachSumAndHasItsMoments() {
        String written = "dirichlet(n: 49)";
        Uncertainty uncertainty = read(
                entry(0, "a", "x", 0.2, written),
                entry(1, "a", "y", 0.8, written),
                entry(2, "a", "z", 0, written),
                entry(3, "b", "x", 10, written),
                entry(4, "b", "y", 30, written),
                entry(5, "b", "z", 60, written));
        for (int draw = 0; draw < 100; draw++) {
            double[] values = draw(uncertainty, 1, draw);
            assertThat(values[0] + values[1]).isCloseTo(1, within(1e-15));
            assertThat(values[2]).isZero();
            assertThat(values[3] + values[4] + values[5]).isCloseTo(100, within(1e-12));
        }
        // The variance of a share p is p (1 - p) / (n + 1).
        assertThat(StatUtils.mean(sample(uncertainty, 0))).isCloseTo(0.2, within(0.002));
        assertThat(StatUtils.variance(sample(uncertainty, 0))).isCloseTo(0.16 / 50, withinPercentage(4));
        assertThat(StatUtils.variance(sample(uncertainty, 4))).isCloseTo(2100.0 / 50, withinPercentage(4));
    }

    @Test
    void dirichletTakesCountsOverAnyKey() {
        String written = "dirichlet(over: row)";
        Uncertainty uncertainty = read(
                entry(0, "a", "x", 3, written), entry(1, "a", "y", 50, written),
                entry(2, "b", "x", 6, written), entry(3, "b", "y", 70, written));
        double[] values = draw(uncertainty, 1, 0);
        assertThat(values[0] + values[2]).isCloseTo(9, within(1e-12));
        assertThat(StatUtils.variance(sample(uncertainty, 0))).isCloseTo(18.0 / 10, withinPercentage(4));
    }

    @Test
    void dirichletRefusesSharesWithoutASampleSize() {
        assertThatThrownBy(() -> read(entry(0, "a", "x", 0.2, "dirichlet"), entry(1, "a", "y", 0.8, "dirichlet")))
                .hasMessageContaining("p.a.* sum to 1, so they are not counts");
    }

    @Test
    void correlatedNormalsHaveTheStatedCovariances() {
        Uncertainty uncertainty =
                correlated("[{between: [c, a], covariance: -0.006}, {between: [b, c], correlation: 0.5}]");
        double[] a = sample(uncertainty, 0);
        double[] b = sample(uncertainty, 1);
        double[] c = sample(uncertainty, 2);

        assertThat(new Covariance().covariance(a, c)).isCloseTo(-0.006, withinPercentage(4));
        assertThat(correlation(b, c)).isCloseTo(0.5, within(0.02));
        assertThat(correlation(a, b)).isCloseTo(0, within(0.025));
        assertThat(StatUtils.mean(c)).isCloseTo(-5, within(0.006));
        assertThat(Math.sqrt(StatUtils.variance(c))).isCloseTo(0.2, withinPercentage(2));
        assertThat(sample(
                        correlated("[{between: [c, b], correlation: 0.5}, {between: [a, c], covariance: -0.006}]"), 2))
                .isEqualTo(c);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [{between: [a, cc], correlation: 0.1}]  | Unknown uncertain input 'cc'. Did you mean 'c'?
            [{between: [a, d], correlation: 0.1}]   | Only normal inputs can be correlated, and 'd'
            [{between: [a, a], correlation: 0.1}]   | Name two different inputs
            [{between: [a, b]}]                     | either a 'correlation' or a 'covariance'
            [{between: [a, b], correlation: 1.2}]   | above -1 and below 1
            [{between: [a, b], covariance: 0.2}]    | the product of the two standard deviations
            [{between: [a, b], correlation: 0.1}, {between: [b, a], correlation: 0.1}] | given twice
            [{between: [a, b], correlation: 0.9}, {between: [b, c], correlation: 0.9}] | not positive definite
            """)
    void refusesBadCorrelations(String list, String message) {
        assertThatThrownBy(() -> correlated(list))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bta(sd: 0.1)                     | 0.5 | Did you mean 'beta'?
            beta(2, 98)                      | 0.5 | '2' has no name
            beta(mean: 0.5                   | 0.5 | it needs quotes
            beta(man: 0.5, sd: 0.1)          | 0.5 | Did you mean 'mean'?
            beta(mean: 0.5)                  | 0.5 | Write beta(sd[, mean]) or
            beta(sd: 0.1, cv: 0.1)           | 0.5 | do not state one distribution
            beta(sd: 0.1, sd: 0.2)           | 0.5 | 'sd' is given twice
            beta(sd: 0.5)                    | 0.5 | has an sd below 0.5
            beta(sd: 0.1)                    | 50  | must be above 0 and below 1, but is 50
            beta(low: 0.2, high: 0.05)       | 0.5 | 'low' must be below 'high'
            beta(low: 0, high: 0.5)          | 0.2 | low must be above 0
            gamma(mean: 1,200, sd: 5)        | 1   | no thousands separator
            gamma(sd: 1)                     | 0   | mean must be above 0
            gamma(cv: 20)                    | 5   | 20 means 2000%
            normal(sd: 0)                    | 1   | 'sd' must be above 0
            normal(sd: wide)                 | 1   | 'sd' must be a number
            normal(cv: 10%)                  | 0   | fraction of the value, which is 0
            normal(mean: 9, low: 1, high: 2) | 1   | between 'low' and 'high'
            lognormal(sdlog: 1e9)            | 1   | too extreme
            triangular(min: 1, max: 2)       | 3   | The mode, 3,
            dirichlet(n: 10)                 | 1   | a parameter with keys
            """)
    void refusesWhatStatesNoDistribution(String written, double value, String message) {
        assertThatThrownBy(() -> read(single(0, "x", value, written)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("model.yaml:3:7: ")
                .hasMessageContaining(message);
    }

    private static Uncertainty correlated(String list) {
        return read(
                Optional.of(Yaml.parse("model.yaml", list.getBytes(UTF_8))),
                single(0, "a", 0.4, "normal(sd: 0.05)"),
                single(1, "b", 1, "normal(sd: 3)"),
                single(2, "c", -5, "normal(sd: 0.2)"),
                single(3, "d", 1, "gamma(sd: 1)"));
    }

    private static Statement single(int index, String name, double value, String written) {
        return new Statement(index, name, value, name, List.of(), List.of(), false, node(written));
    }

    private static Statement entry(int index, String row, String column, double value, String written) {
        return new Statement(
                index,
                "p." + row + "." + column,
                value,
                "p",
                List.of("row", "column"),
                List.of(row, column),
                false,
                node(written));
    }

    private static Node node(String text) {
        return new Node.Scalar(text, new Place("model.yaml", 3, 7, ""));
    }

    private static Uncertainty read(Statement... statements) {
        return read(Optional.empty(), statements);
    }

    private static Uncertainty read(Optional<Node> correlations, Statement... statements) {
        Problems problems = new Problems();
        Uncertainty uncertainty = Uncertainty.read(List.of(statements), correlations, problems);
        problems.throwIfAny();
        return uncertainty;
    }

    private static double[] draw(Uncertainty uncertainty, long seed, int draw) {
        double[] values = new double[6];
        uncertainty.draw(seed, new int[] {draw}, new double[][] {values});
        return values;
    }

    private static double[] sample(Uncertainty uncertainty, int index) {
        return IntStream.range(0, DRAWS)
                .mapToDouble(draw -> draw(uncertainty, 1, draw)[index])
                .toArray();
    }

    private static double correlation(double[] first, double[] second) {
        return new PearsonsCorrelation().correlation(first, second);
    }
}
