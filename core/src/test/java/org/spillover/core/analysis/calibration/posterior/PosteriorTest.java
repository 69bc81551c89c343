package org.spillover.core.analysis.calibration.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.search.Round;
import org.spillover.core.search.Search;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;

class PosteriorTest {
    private static final String ONE_PROBABILITY = """
            parameters: {p: {prior: "beta(alpha: 2, beta: 8)"}},
             targets: {Ill: {measure: share_ill, year: 1, events: 14, of: 60}}""";

    @Test
    void aBetaPriorAndABinomialCountGiveABeta() {
        Calibrated found = Calibrated.of(ONE_PROBABILITY);

        assertMoments(found, 0, 0.228571, 0.049834);
        assertThat(found.figure(0, "low")).isCloseTo(0.13874, within(0.01));
        assertThat(found.figure(0, "median")).isCloseTo(0.22598, within(0.005));
        assertThat(found.figure(0, "high")).isCloseTo(0.33308, within(0.015));
        assertThat(found.figure(0, "prior_sd")).isCloseTo(0.120605, within(1e-6));
        assertThat(found.draws("p")).hasSize(2000);
        assertThat(found.notes()).isEmpty();
        assertThat(number(found.rows("calibrated").get(0), "value")).isCloseTo(15.0 / 68, within(0.001));
        // The beta-binomial's 2.5th and 97.5th percentiles.
        Map<String, Object> target = found.rows("posterior-targets").get(0);
        assertThat(60 * number(target, "predictive_low")).isCloseTo(6, within(1.01));
        assertThat(60 * number(target, "predictive_high")).isCloseTo(23, within(1.01));
    }

    @Test
    void aGammaPriorAndAPoissonCountGiveAGamma() {
        assertMoments(Calibrated.of("""
                parameters: {a: {prior: "gamma(shape: 3, rate: 2)"}},
                 targets: {Events: {measure: of_a, year: 1, events: 47, exposure: 18}}"""), 0, 2.5, Math.sqrt(50) / 20);
    }

    @Test
    void aSumThatIsKnownWellTiesItsTermsTogetherAndSaysNothingOfAThird() {
        Calibrated found = Calibrated.of("""
                parameters: {a: {prior: "normal(mean: 0, sd: 1)"}, b: {prior: "normal(mean: 0, sd: 1)"}, c: {from: 0, to: 1}},
                 targets: {Sum: {measure: total, year: 1, value: 1, sd: 0.01},
                   Unseen: {measure: of_a, year: 1, value: 9, sd: 0.01, fit: false}}""");

        assertMoments(found, 0, 0.5, Math.sqrt(0.5));
        assertMoments(found, 2, 0.5, Math.sqrt(1 / 12.0));
        assertThat(new PearsonsCorrelation().correlation(found.draws("a"), found.draws("b")))
                .isLessThan(-0.999);
        assertThat(found.notes()).containsExactly("c uninformed", "Unseen missed-target");
        assertThat(found.rows("calibration")).extracting("role").containsExactly("fitted", "held-out");
    }

    @Test
    void bothOfTwoDistantPeaksKeepTheirShare() {
        double[] draws = Calibrated.of("""
                parameters: {a: {prior: "normal(mean: 0.25, sd: 1)"}},
                 targets: {Square: {measure: square, year: 1, value: 4, sd: 0.05}}""").draws("a");

        // The prior's densities at 2 and -2 are as e to 1.
        assertThat(DoubleStream.of(draws).filter(a -> a > 0).count() / 2000.0)
                .isCloseTo(Math.E / (1 + Math.E), within(0.04));
    }

    @Test
    void aCurvedRidgeIsFollowedToItsEnds() {
        Calibrated found = Calibrated.of("""
                parameters: {a: {from: 0.1, to: 10}, b: {from: 0.1, to: 10}},
                 targets: {Product: {measure: product, year: 1, value: 2, sd: 0.05}}""");

        // Along the ridge, the density of a is 1 / a from 0.2 to 10.
        double mean = 9.8 / Math.log(50);
        assertMoments(found, 0, mean, Math.sqrt(99.96 / 2 / Math.log(50) - mean * mean));
    }

    @Test
    void theEffectiveSizeIsHonestAboutHowMeansVaryBetweenSeeds() {
        double[] errors = IntStream.range(0, 40)
                .mapToObj(seed -> Calibrated.of("samples: 100, seed: " + seed + ", " + ONE_PROBABILITY))
                .mapToDouble(found ->
                        (found.figure(0, "mean") - 0.228571) / 0.049834 * Math.sqrt(found.figure(0, "effective_size")))
                .toArray();

        assertThat(Math.sqrt(StatUtils.sumSq(errors) / errors.length)).isBetween(0.7, 1.35);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500 | p: {from: 0.3, to: 0.9}                       | p at-bound
            500 | p: {from: 0, to: 1}                           |
            500 | p: {prior: "normal(mean: 0.7, sd: 0.08)"}     | p in-prior-tail
            500 | p: {from: 0, to: 2}                           | sample impossible
            10  | p: {from: 0, to: 1}                           | sample few-samples
            """)
    void aReasonForDoubtIsSaid(int samples, String parameter, String note) {
        List<String> notes = Calibrated.of("samples: " + samples + ", parameters: {" + parameter
                        + "}, targets: {Ill: {measure: share_ill, year: 1, events: 14, of: 60}}")
                .notes();

        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).contains(note);
        }
    }

    @Test
    void neitherThreadsNorPausesChangeABit() {
        Study study = Calibrated.study("samples: 300, " + ONE_PROBABILITY);
        Search search = study.search(0);
        Round round = search.first();
        List<Round> rounds = new ArrayList<>();
        while (!round.isLast()) {
            rounds.add(round);
            round = Round.fromBytes(search.next(
                            round,
                            round.trials().stream()
                                    .map(trial -> StudyRunner.of(study).attempt(0, trial, () -> true))
                                    .toList())
                    .toBytes());
        }

        try (LocalRuns runs = new LocalRuns(study, 3)) {
            Round unpaused = runs.latestRound(0).orElseThrow();
            assertThat(round.state()).isEqualTo(unpaused.state());
            assertThat(round.number()).isGreaterThan(unpaused.number());
        }
        Calibrated underway = new Calibrated(study, stoppedAt(rounds.get(1)));
        assertThat(underway.rows("posterior-rounds")).extracting("done").containsExactly(false);
        assertThat(underway.rows("posterior-pairs")).hasSize(300);
        assertThat(underway.rows("posterior-density")).isNotEmpty();
        assertThat(underway.rows("posterior")).isEmpty();
        assertThat(underway.rows("posterior-draws")).isEmpty();
        assertThat(new Calibrated(study, stoppedAt(rounds.get(0))).rows("posterior-targets"))
                .isEmpty();
    }

    @Test
    void aCountAgainstAFigureThatIsNoShareFails() {
        assertThatThrownBy(() -> Calibrated.of("""
                        parameters: {a: {from: 2, to: 3}}, targets: {Ill: {measure: of_a, year: 1, events: 1, of: 9}}""").rows("posterior"))
                .hasMessageContaining("cannot meet the target 'Ill'")
                .hasMessageContaining("a share between 0 and 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p: {from: 0, to: 1}                          | value: 0.2                    | Give this one an 'sd'
            p: {from: 0, to: 1}                          | events: 70, of: 60            | a whole number from 70
            p: {from: 0, to: 1}                          | events: 7, of: 60, sd: 1      | cannot have 'sd'
            p: {from: 0, to: 1}                          | value: 0.2, sd: 1, of: 60     | cannot have 'of'
            p: {prior: "normal(mean: -9, sd: 1)"}        | events: 7                     | Almost none of this prior
            p: {prior: fixed}                            | events: 7                     | cannot be 'fixed'
            p: {from: 0}                                 | events: 7                     | 'to' is missing
            treated: each                                | events: 7                     | only continuous parameters
            """)
    void aMistakeIsRefused(String parameter, String target, String cause) {
        assertThatThrownBy(() -> Calibrated.study(
                        "parameters: {" + parameter + "}, targets: {Ill: {measure: share_ill, " + target + "}}"))
                .hasMessageContaining(cause);
    }

    private static RunSource stoppedAt(Round round) {
        return new RunSource() {
            @Override
            public <T> List<T> read(long[] runs, Function<Trace, T> reduce) {
                return Collections.nCopies(runs.length, null);
            }

            @Override
            public Optional<Round> latestRound(long search) {
                return Optional.of(round);
            }
        };
    }

    private static void assertMoments(Calibrated found, int parameter, double mean, double sd) {
        assertThat(found.figure(parameter, "effective_size")).isGreaterThan(1000);
        assertThat(found.figure(parameter, "mean")).isCloseTo(mean, within(0.1 * sd));
        assertThat(found.figure(parameter, "sd")).isCloseTo(sd, withinPercentage(8));
    }
}
