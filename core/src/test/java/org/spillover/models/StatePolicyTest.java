package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.models.Digits.assertRoundsTo;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.models.Results.Run;

class StatePolicyTest {
    private static final Bundled MODEL = new Bundled("state-policy");
    private static final Results RESULTS = MODEL.run("""
            scenarios:
              defaults: {}
              risk-based: {screening: risk-based}
              universal: {screening: universal}
              no restrictions: {treat_from: F0}
              elimination: {screening: universal, universal_rate: 0.3, treatment_rate: 0.8, treat_from: F0}
              no treatment: {treatment_rate: 0}
              California: {jurisdiction: CA}
              Delaware: {jurisdiction: DE}
              half price: {drug_price: 10000}
              half price for medicaid: {drug_price.medicaid: 10000}
              half the prevalence: {prevalence_factor: 0.5}
              thrice the prevalence: {prevalence_factor: 3}
              younger: {years_since_survey: 0}
              Medicaid from F0: {treat_from.medicaid: F0, treat_from_2018.medicaid: F0}
              Medicaid from F3: {treat_from.medicaid: F3, treat_from_2018.medicaid: F3}
              prisons at 0%: {treatment_rate.incarcerated: 0, treatment_rate_2018.incarcerated: 0}
              prisons at 20%: {treatment_rate.incarcerated: 0.2, treatment_rate_2018.incarcerated: 0.2}
              underreported: {underreporting: 10}
              none advanced: {decompensated_share: 0, cancer_share: 0, transplant_share: 0}
              at 20%: {treatment_rate: 0.20}
              at 21%: {treatment_rate: 0.21}
              at 50%: {treatment_rate: 0.50}
              at 51%: {treatment_rate: 0.51}
            """);
    private static final Run DEFAULTS = RESULTS.of("defaults");
    private static final List<String> BURDEN =
            List.of("viremic", "diagnoses", "treated", "liver_deaths", "management_cost");

    @ParameterizedTest
    @CsvSource({
        "viremic,            1945806,  683356,   683356",
        "diagnoses,          112800,   31601,    844852",
        "treated,            371953,   34191,    1316942",
        "new_decompensation, 9962,     6719,     103477",
        "new_cancer,         7228,     4935,     76597",
        "transplants,        1862,     1150,     18779",
        "liver_deaths,       13939,    9132,     144204",
        "screening_cost,     237.7e6,  55.7e6,   1688.8e6",
        "drug_cost,          7439.1e6, 683.8e6,  26338.8e6",
        "management_cost,    2701.8e6, 1923.8e6, 28636.7e6",
        "infections_in_year, 2632,     4705,     4705"
    })
    void theUnitedStatesOnDefaults(String measure, String in2018, String in2030, String total) {
        assertRoundsTo(DEFAULTS.inYear(1, measure), in2018);
        assertRoundsTo(DEFAULTS.inYear(13, measure), in2030);
        assertRoundsTo(DEFAULTS.total(measure), total);
    }

    @ParameterizedTest
    @CsvSource({
        "defaults,        683356,  144204, 56664e6, -0.345, 0.786, 0.758, 0",
        "risk-based,      858723,  151330, 50671e6, -0.240, 0.643, 0.762, 0",
        "universal,       634865,  142311, 60025e6, -0.372, 0.828, 0.755, 0",
        "no restrictions, 528846,  144144, 59075e6, -0.346, 0.786, 0.875, 1",
        "elimination,     156487,  112206, 67224e6, -0.643, 0.921, 0.987, 2",
        "no treatment,    1387536, 179131, 51837e6, 0.098,  0.781, 0.209, 0",
        "California,      86481,   20169,  8128e6,  -0.375, 0.809, 0.783, 0",
        "Delaware,        2002,    388,    148e6,   -0.307, 0.763, 0.732, 0"
    })
    void policies(
            String scenario,
            String viremic,
            String deaths,
            String cost,
            String mortality,
            String diagnosed,
            String treated,
            int targets) {
        Run run = RESULTS.of(scenario);

        assertRoundsTo(run.total("viremic"), viremic);
        assertRoundsTo(run.total("liver_deaths"), deaths);
        assertRoundsTo(run.total("total_cost"), cost);
        assertRoundsTo(run.total("who_mortality_change"), mortality);
        assertRoundsTo(run.total("who_diagnosed"), diagnosed);
        assertRoundsTo(run.total("who_treated"), treated);
        assertThat(run.total("who_targets_met")).isEqualTo(targets);
    }

    @ParameterizedTest
    @CsvSource({
        "half the prevalence, viremic, 364048",
        "younger, viremic, 876003",
        "Medicaid from F0, viremic, 556924",
        "Medicaid from F3, viremic, 779440",
        "prisons at 0%, viremic, 689981",
        "prisons at 20%, viremic, 663587",
        "underreported, viremic, 1086020",
        "none advanced, liver_deaths, 100990",
        "elimination, who_incidence_change, 0.79"
    })
    void otherInputs(String scenario, String measure, String expected) {
        assertRoundsTo(RESULTS.of(scenario).total(measure), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"defaults", "elimination", "Delaware"})
    void openingCountAndInfectionsAreClosingCountAndDeaths(String scenario) {
        Run run = RESULTS.of(scenario);
        double alive = run.everybody(0);

        for (int year = 1; year <= 13; year++) {
            alive += run.inYear(year, "infections")
                    - run.inYear(year, "liver_deaths")
                    - run.inYear(year, "other_deaths");
            assertThat(run.inYear(year, "viremic") + run.inYear(year, "living_cured"))
                    .isCloseTo(alive, within(1e-4));
        }
        assertThat(DoubleStream.of(run.trace().copyCycles(0, 14))).allMatch(value -> value >= 0);
    }

    @Test
    void theJurisdictionsSumToTheWhole() {
        Results each = MODEL.run("scenarios: {defaults: {}}\ngrid: {jurisdiction: " + states() + "}");

        assertRoundsTo(DEFAULTS.everybody(0), "2346990");
        for (String measure : BURDEN) {
            assertThat(IntStream.range(0, 51)
                            .mapToDouble(state -> each.of("defaults", state).total(measure))
                            .sum())
                    .isCloseTo(DEFAULTS.total(measure), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "risk-based",
                "elimination",
                "no treatment",
                "half price",
                "half the prevalence",
                "thrice the prevalence"
            })
    void noLeverChanges2018(String scenario) {
        assertThat(RESULTS.of(scenario).trace().copyCycles(0, 2))
                .isEqualTo(DEFAULTS.trace().copyCycles(0, 2));
    }

    @Test
    void onePayersPriceMovesNoOther() {
        Run run = RESULTS.of("half price for medicaid");

        assertRoundsTo(DEFAULTS.payer("medicaid").total("drug_cost"), "9373515925");
        assertRoundsTo(run.payer("medicaid").total("drug_cost"), "5820713504");
        assertThat(List.of("medicare", "private", "uninsured", "incarcerated"))
                .allSatisfy(payer ->
                        assertThat(run.payer(payer).delta("total_cost")).isZero());
    }

    @Test
    void priceScalesDrugSpendingFrom2019AndNothingElse() {
        Run cheaper = RESULTS.of("half price");
        double in2018 = DEFAULTS.inYear(1, "drug_cost");

        assertThat(cheaper.total("drug_cost") - in2018)
                .isCloseTo((DEFAULTS.total("drug_cost") - in2018) / 2, withinPercentage(1e-9));
        assertThat(BURDEN)
                .allSatisfy(measure -> assertThat(cheaper.delta(measure)).isZero());
        assertThat(cheaper.delta("screening_cost")).isZero();
    }

    @Test
    void prevalenceScalesTheStartingPopulationAndNotInfections() {
        Run half = RESULTS.of("half the prevalence");
        Run thrice = RESULTS.of("thrice the prevalence");

        assertThat(thrice.delta("viremic")).isCloseTo(-4 * half.delta("viremic"), withinPercentage(1e-7));
        assertThat(thrice.delta("infections")).isZero();
        assertThat(thrice.total("who_mortality_change"))
                .isCloseTo(DEFAULTS.total("who_mortality_change"), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"at 20%, at 21%", "at 50%, at 51%"})
    void treatingMoreNeverRaisesTheBurden(String fewer, String more) {
        for (int year = 2; year <= 13; year++) {
            assertThat(RESULTS.of(more).inYear(year, "viremic"))
                    .isLessThan(RESULTS.of(fewer).inYear(year, "viremic"));
            assertThat(RESULTS.of(more).inYear(year, "liver_deaths"))
                    .isLessThanOrEqualTo(RESULTS.of(fewer).inYear(year, "liver_deaths") + 1e-8);
        }
    }

    private static List<String> states() {
        return MODEL.model().dimensions().get(0).levels();
    }
}
