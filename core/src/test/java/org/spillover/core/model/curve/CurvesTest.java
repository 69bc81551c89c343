package org.spillover.core.model.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.engine.Run;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;

class CurvesTest {
    private static final String MODEL = """
            cycle: 1 month
            duration: 20 years
            counting: trapezoid
            states: {well: {}, dead: {absorbing: true}}
            parameters: {death_rate: {by: year, value: {1-2: 0.05, 3+: 0.3}}}
            curves:
              fifth: {exponential: {rate: 0.2}}
              it: %s
            start: {well: 1}
            steps: {dying: [{from: well, to: dead, probability: "from_curve(it, time)"}]}
            measures:
              years: {kind: count, per_year: 1}
              living: {kind: stock, people: 1}
            """;

    /** Fitted to the German Breast Cancer Study Group's data by flexsurv 2.3.2, with survival at 20 years and its area. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exponential: {rate: 0.141477}                        | 0.05904 | 6.6510
            weibull: {shape: 1.27152, scale: 6.19138}            | 0.01178 | 5.7046
            weibull_ph: {shape: 1.27152, scale: 6.19138 ^ -1.27152} | 0.01178 | 5.7046
            gompertz: {shape: 0.0616656, rate: 0.124188}         | 0.00745 | 5.8129
            lognormal: {meanlog: 1.52256, sdlog: 1.11381}        | 0.09298 | 6.8264
            loglogistic: {shape: 1.53248, scale: 4.50249}        | 0.09237 | 6.6743
            gamma: {shape: 1.46888, rate: 0.251380}              | 0.01713 | 5.7701
            gengamma: {mu: 1.18024, sigma: 1.24848, Q: -0.83633} | 0.18140 | 7.8351
            gengamma: {mu: 1.52256, sigma: 1.11381, Q: 0}        | 0.09298 | 6.8264
            gengamma: {mu: log(6.19138), sigma: 1 / 1.27152, Q: 1} | 0.01178 | 5.7046
            """)
    void eachFamilyTakesFlexsurvsParameters(String curve, double atTwenty, double area) {
        Run run = run("{" + curve + "}");

        assertThat(run.people(240, "well")).isCloseTo(atTwenty, within(1e-5));
        assertThat(run.discounted("years")).isCloseTo(area, within(1e-3));
    }

    /** Each cumulative hazard at four years is worked out by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {piecewise: {from: [0, 1, 3], rate: [0.5, 0.1, 0.3]}}          | 1
            {exponential: {rate: 0.01}, unit: months}                      | 0.48
            {exponential: {rate: 0.5}, then: fifth, at: 1}                 | 1.1
            {curve: fifth, hazard_ratio: 0.5}                              | 0.4
            {curve: fifth, hazard_ratio: 0.5, wanes: {from: 1, to: 3}}     | 0.6
            {curve: fifth, hazard_ratio: 0.5, wanes: {from: 1, to: 1}}     | 0.7
            {curve: fifth, floor: "death_rate[year: 1 + t]"}               | 1
            {curve: fifth, cured: 0.5}                                     | 0.3220465146121676
            {kaplan_meier: km.csv, then: fifth}                            | 1.0931471805599453
            {spline: {knots: [0, 1], gamma: [-2, 0.5]}}                    | 0.2706705664732254
            {spline: {knots: [0, 1], gamma: [0, 1], scale: odds}}          | 1.6094379124341003
            {spline: {knots: [0, 1], gamma: [-log(4), 1], scale: normal}}  | 0.6931471805599453
            {spline: {knots: [0, 1, 2], gamma: [0, 1, 0.1]}}               | 3.5213657571551504
            """)
    void curvesAreMadeOfPiecesAndOfEachOther(String curve, double hazard) {
        assertThat(-Math.log(run(curve).people(48, "well"))).isCloseTo(hazard, withinPercentage(1e-2));
    }

    @Test
    void aKaplanMeierCurveStepsAtItsTimesAndSaysWhereItEnds() {
        Run run = run("{kaplan_meier: km.csv, then: fifth}");

        assertThat(IntStream.of(5, 6, 23, 24)
                        .mapToDouble(month -> run.people(month, "well"))
                        .toArray())
                .containsExactly(new double[] {1, 0.8, 0.8, 0.5}, within(1e-12));
        assertThat(model("{kaplan_meier: km.csv}").warnings())
                .anyMatch(warning -> warning.cause().contains("ends at 2 years"));
    }

    @Test
    void inContinuousTimeIndividualsFollowTheSameCurve() {
        String curve =
                "{gamma: {shape: 2, rate: 0.5}, cured: 0.2, hazard_ratio: 0.7, wanes: {from: 1, to: 3}, floor: 0.05}";
        String continuous = MODEL.formatted(curve)
                .replace("1 month", "1 year")
                .replace("counting: trapezoid", "time: continuous")
                .replace("probability:", "rate:");

        Map<String, Object> row = Asked.of(continuous, "individuals: {people: 2000}")
                .rows("totals?measure=years")
                .get(0);

        assertThat(Asked.number(row, "value"))
                .isCloseTo(run(curve).discounted("years"), within(3 * Asked.number(row, "value_se")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {weibul: {shape: 1, scale: 1}}                | Did you mean 'weibull'?
            {weibull: {shape: 1}}                         | 'scale' is missing
            {curve: fifth, exponential: {rate: 1}}        | exactly one of
            {curve: it}                                   | made from itself
            {curve: fifth, wanes: {from: 1, to: 2}}       | belongs with 'hazard_ratio'
            {curve: fifth, then: fifth}                   | 'at' is missing
            {curve: fifth, floor: death_rate}             | Write it with t
            {piecewise: {from: [0, 2], rate: [1]}}        | one for each piece
            {weibull: {shape: 1, scale: -1}}              | undefined
            """)
    void refuses(String curve, String message) {
        assertThatThrownBy(() -> run(curve)).hasMessageContaining(message);
    }

    private static Run run(String curve) {
        return Run.of(model(curve), Map.of());
    }

    private static Model model(String curve) {
        return ModelReader.read(Bundle.of(
                "model.yaml",
                MODEL.formatted(curve).getBytes(UTF_8),
                Map.of("km.csv", "time,n.risk,surv\n0.5,10,0.8\n2,8,0.5\n".getBytes(UTF_8))));
    }
}
