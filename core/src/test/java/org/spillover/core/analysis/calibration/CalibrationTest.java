package org.spillover.core.analysis.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.calibration.Calibration.Comparison;
import org.spillover.core.analysis.calibration.Calibration.Fit;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.answers.Analyses;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Clinic;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;

class CalibrationTest {

    /** The targets are worked out by hand for a risk of 0.2, a relative risk of 0.25, a price of 40 and a start in year 2. */
    @Test
    void recoversKnownValues() {
        Study study = study(PAIR + """
                calibrate:
                  parameters:
                    first_year: {from: 1, to: 4}
                    death_risk: {from: 0.01, to: 0.5}
                    relative_risk: {from: 0.1, to: 1}
                    price: {from: 0, to: 90}
                  targets:
                    alive: {scenario: usual, measure: living, horizon: 3, value: 512}
                    saved: {measure: living, horizon: 2, delta: 120}
                    saved later: {measure: living, horizon: 3, delta: 210}
                    spent: {scenario: drug, measure: drug_cost, year: 3, value: 30400}
                    unseen: {scenario: usual, measure: deaths, payer: public, year: 2, value: 9999, fit: false}
                """);
        Fit fit = fit(study);

        assertThat(fit.converged()).isTrue();
        assertThat(fit.loss()).isLessThan(1e-10);
        assertThat(fit.estimates())
                .extracting(Fitting.Value::parameter)
                .containsExactly("death_risk", "relative_risk", "price", "first_year");
        assertThat(fit.estimates().stream().mapToDouble(Fitting.Value::value).toArray())
                .containsExactly(new double[] {0.2, 0.25, 40, 2}, within(1e-4));
        assertThat(fit.estimates()).noneMatch(Fitting.Value::atBound);
        assertThat(fit.comparisons().get(0).unfitted()).isCloseTo(729, within(1e-9));
        assertThat(fit.comparisons().get(4).fitted()).isCloseTo(64, within(1e-3));
        assertThat(study.inputs(0).values()).isEqualTo(Clinic.MODEL.defaults());
    }

    @Test
    void conflictingTargetsAreWeighedByTheirSd() {
        Fit fit = fit(study("""
                calibrate:
                  parameters: {death_risk: {from: 0, to: 1}}
                  targets:
                    survey: {measure: deaths, year: 1, value: 200, sd: 10}
                    register: {measure: deaths, year: 1, value: 300, sd: 20}
                """));
        assertThat(fit.estimates().get(0).value()).isCloseTo(0.22, within(1e-6));
        assertThat(fit.loss()).isCloseTo(4 + 16, within(1e-6));
        assertThat(fit.unfittedLoss()).isCloseTo(100 + 100, within(1e-6));
    }

    @Test
    void furtherStartsLeaveAShallowValleyForADeeperOne() {
        Model model = Clinic.model(Clinic.TEXT
                + "  valleys: {formula: 'min(1 + ((price - 250) / 200) ^ 2, ((price - 800) / 100) ^ 2) + death_risk'}");
        String calibrate = """
                calibrate:
                  parameters: {price: {from: 0, to: 1000}, death_risk: {from: 0, to: 1}}
                  targets: {floor: {measure: valleys, value: -1}}
                """;
        assertThat(fit(study(model, calibrate + "  starts: 1"))
                        .estimates()
                        .get(0)
                        .value())
                .isCloseTo(250, within(0.1));
        assertThat(fit(study(model, calibrate)).estimates().get(0).value()).isCloseTo(800, within(0.1));
    }

    @Test
    void saysWhenAValueEndsAtItsBound() {
        Fitting.Value estimate = fit(study(
                        "calibrate: {parameters: {death_risk: {from: 0, to: 0.3}}, targets: {t: {measure: deaths, year: 1, value: 500}}}"))
                .estimates()
                .get(0);
        assertThat(estimate.value()).isCloseTo(0.3, within(1e-6));
        assertThat(estimate.atBound()).isTrue();
    }

    @Test
    void aTrialThatFailsNamesItsValues() {
        Study study = study(
                "calibrate: {parameters: {death_risk: {from: 2, to: 3}}, targets: {t: {measure: deaths, value: 500}}}");
        assertThatThrownBy(() -> fit(study))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("(scenario base, calibration) failed. The search tried death_risk = 2.5. ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            price: [1, 2]            | t: {measure: qalys, delta: 1}             | {from: LOW, to: HIGH}
            treated: each            | t: {measure: qalys, delta: 1}             | Scenario 'drug' sets 'treated'
            price: {from: 1, to: 2}  | t: {measure: qalys}                       | either a 'value' or a 'delta'
            price: {from: 1, to: 2}  | t: {measure: qalys, delta: 0}             | Give it an 'sd'
            price: {from: 1, to: 2}  | t: {measure: qalys, delta: 1, fit: false} | nothing to fit to
            price: {from: 1, to: 2}  | ""                                        | at least one of the targets
            care: {from: 1, to: 2}, care.public: {from: 1, to: 2} | t: {measure: qalys, delta: 1} | overlaps 'care'
            """)
    void refuses(String parameters, String targets, String message) {
        assertThat(Clinic.errors(PAIR + "calibrate: {parameters: {" + parameters + "}, targets: {" + targets + "}}"))
                .singleElement()
                .asString()
                .contains(message);
    }

    /** Holds docs/models/payer-spillover.md to the example. These are recorded results, not a validation. */
    @Test
    void theShippedExampleGivesItsDocumentedFit() throws IOException {
        Path file = Path.of("../models/payer-spillover/studies/calibration.yaml");
        // Each first year is searched by itself, so the best one alone gives the same fit in a third of the time.
        String text =
                Files.readString(file).replace("first_treatment_year: {from: 1, to: 3}", "first_treatment_year: [2]");
        Fit fit = fit(Analyses.readStudy(
                Bundle.of("calibration.yaml", text.getBytes(UTF_8), Map.of()),
                ModelResolver.local(ModelCatalog.in(Path.of("../models")), file)));

        assertThat(fit.estimates().stream().mapToDouble(Fitting.Value::value).toArray())
                .containsExactly(new double[] {-0.686, 1, 1, 4.166, 2}, within(0.005));
        assertThat(fit.unfittedLoss()).isCloseTo(9.69, within(0.005));
        assertThat(fit.loss()).isCloseTo(0.340, within(0.0005));
        double[] documented = {-4.00e9, -7.82e9, -0.833e9, 2.13e9, -5.40e9, -2.80e9, -5.71e9, -12.66e9, 0.86e6, 1.535e6
        };
        assertThat(fit.comparisons().stream()
                        .filter(comparison -> !comparison.target().fitted())
                        .map(Comparison::fitted))
                .zipSatisfy(
                        DoubleStream.of(documented).boxed().toList(),
                        (ours, page) -> assertThat(ours).isCloseTo(page, withinPercentage(0.3)));
    }

    private static Fit fit(Study study) {
        try (LocalRuns runs = new LocalRuns(study, 2)) {
            return study.part(Calibration.class)
                    .orElseThrow()
                    .fit(study, runs, 0)
                    .orElseThrow();
        }
    }
}
