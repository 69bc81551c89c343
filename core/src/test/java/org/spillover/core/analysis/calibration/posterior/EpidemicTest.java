package org.spillover.core.analysis.calibration.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;

import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;

/** Menzies et al. 2017. The expected posterior is from importance sampling with an effective size of 114,000. */
class EpidemicTest {
    private static final Calibrated FOUND = Calibrated.of(example("calibration"));

    @ParameterizedTest
    @CsvSource({
        "0, 0.0421, 0.0179, 0.0162, 0.0850",
        "1, 0.1636, 0.0545, 0.0873, 0.298",
        "2, 0.0219, 0.0097, 0.0080, 0.0456",
        "3, 0.1329, 0.0356, 0.0837, 0.222",
        "4, 0.593,  0.284,  0.235,  1.31",
        "5, 0.5424, 0.0307, 0.485,  0.606",
        "6, 0.2142, 0.0217, 0.175,  0.260"
    })
    void eachParameterHasItsKnownPosterior(int parameter, double mean, double sd, double low, double high) {
        assertThat(FOUND.figure(parameter, "effective_size")).isGreaterThan(1000);
        assertThat(FOUND.figure(parameter, "mean")).isCloseTo(mean, within(0.15 * sd));
        assertThat(FOUND.figure(parameter, "sd")).isCloseTo(sd, withinPercentage(15));
        assertThat(FOUND.figure(parameter, "low")).isCloseTo(low, within(0.5 * sd));
        assertThat(FOUND.figure(parameter, "high")).isCloseTo(high, within(0.5 * sd));
    }

    @ParameterizedTest
    @CsvSource({"b, 0.51", "mu_l, -0.48"})
    void soHaveTheStrongestCorrelations(String other, double correlation) {
        assertThat(new PearsonsCorrelation().correlation(FOUND.draws("mu_e"), FOUND.draws(other)))
                .isCloseTo(correlation, within(0.12));
    }

    @Test
    void atThePriorMeansTheModelGivesTheKnownFigures() {
        assertThat(FOUND.rows("calibration").stream()
                        .mapToDouble(row -> number(row, "unfitted"))
                        .limit(4)
                        .toArray())
                .containsExactly(new double[] {0.03705, 0.12434, 0.09555, 8.34763}, within(5e-6));
        assertThat(number(FOUND.rows("calibration").get(4), "unfitted")).isCloseTo(51909.61, within(0.005));
        assertThat(FOUND.notes()).isEmpty();
    }

    @Test
    void wholeRowsCarryThePosteriorToTheDecision() {
        Map<String, Object> gain = Calibrated.of(example("decision")).rows("totals").stream()
                .filter(row -> row.get("scenario").equals("Early disease too")
                        && row.get("measure").equals("life_years"))
                .findFirst()
                .orElseThrow();

        double sd = 44_500;
        assertThat(number(gain, "delta")).isCloseTo(131_800, within(0.15 * sd));
        assertThat(number(gain, "delta_low")).isCloseTo(62_000, within(0.5 * sd));
        assertThat(number(gain, "delta_high")).isCloseTo(234_000, within(0.5 * sd));
    }

    private static Study example(String name) {
        Path file = Path.of("../models/epidemic/studies", name + ".yaml");
        return Analyses.readStudy(
                FileSource.at(file), ModelResolver.local(ModelCatalog.in(Path.of("../models")), file));
    }
}
