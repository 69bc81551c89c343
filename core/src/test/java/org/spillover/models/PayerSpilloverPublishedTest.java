package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.models.Digits.assertRoundsTo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.models.Results.Run;

/** The exact answers come from an independent implementation of the same reading. */
class PayerSpilloverPublishedTest {
    private static final Bundled MODEL = new Bundled("payer-spillover-published");
    private static final Bundled BASE = new Bundled("payer-spillover");
    private static final List<String> MEASURES =
            List.of("medical_cost", "treatment_cost", "qalys", "life_years", "infected_years");
    private static final String WIDENING = "scenarios: {narrow: {}, wide: {treat_from.private: F0}}";
    private static final Results RESULTS = MODEL.run("""
            scenarios:
              baseline: {}
              refill: {entrants: refill}
              wide: {treat_from.private: F0}
              all diagnosed: {diagnosed_share: 1, treat_from: F0, treat_to: HCC}
              nobody infected: {acute_at_start: 0, chronic_at_start: 0}
              levers moved:
                {treat_from.private: F1, treat_from.uninsured: F4, treat_to: HCC, diagnosed_share: 0.95, price_factor: 0.8,
                 transmission_factor: 2, medicare_age: 60, cured_mortality_ratio: 2, first_treatment_year: 3}
            report: {by: [group]}
            """);

    @ParameterizedTest
    @CsvSource({
        "1, 1.46823642e12 0.00000000    1.74468653e8 2.03187073e8 3.55905972e6",
        "2, 1.45754133e12 2.97337018e10 1.73615374e8 2.02184490e8 3.47078555e6",
        "3, 1.44643990e12 9.15095127e9  1.72736822e8 2.01154682e8 3.17924991e6"
    })
    void theFirstYears(int year, String expected) {
        assertMeasures(measure -> RESULTS.of("baseline").inYear(year, measure), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "baseline,     21055927722385 83412541609   2525682730   2940848164   37744432",
        "refill,       21060148116477 84356852893   2525185661   2940327037   38341800",
        "levers moved, 2.11569621e13  1.67517291e11 2.54714906e9 2.96527511e9 3.06363942e7"
    })
    void twentyYears(String scenario, String expected) {
        assertMeasures(RESULTS.of(scenario)::total, expected);
    }

    @ParameterizedTest
    @CsvSource({"pwid, 121537.5", "msm_hiv, 10435.9"})
    void asManyEnterEachYearAsDiedInTheFirst(String group, String deaths) {
        assertRoundsTo(RESULTS.of("wide").row("all", group).inYear(1, "deaths"), deaths);
        assertThat(RESULTS.of("wide").everybody(20) - RESULTS.of("wide").everybody(19))
                .isCloseTo(121_537.5 + 10_435.9, within(0.1));
    }

    @Test
    void aCourseIsCountedInTheYearThatItIsPaidFor() {
        Run run = RESULTS.of("all diagnosed");

        assertThat(run.inYear(1, "treated")).isZero();
        assertThat(run.inYear(2, "treated")).isCloseTo(run.people(1, "in_treatment"), within(1e-6));
    }

    @Test
    void entrantsBringNoInfectionToAGroupThatHasNone() {
        assertThat(RESULTS.of("nobody infected").total("infected_years")).isZero();
    }

    @Test
    void itHasTheBaseModelsParametersAndMeasuresAndTheRuleForEntrants() {
        assertThat(MODEL.model().parameters().stream().map(parameter -> parameter.name()))
                .containsExactlyElementsOf(Stream.concat(
                                BASE.model().parameters().stream().map(parameter -> parameter.name()),
                                Stream.of("entrants"))
                        .toList());
        assertThat(MODEL.model().measures().stream().map(measure -> measure.name()))
                .containsExactlyElementsOf(BASE.model().measures().stream()
                        .map(measure -> measure.name())
                        .toList());
    }

    @Test
    void itMeets33OfThe36FiguresOfWhichTheBaseModelMeets13() {
        List<Map<String, Object>> base = BASE.validation().table().toList();
        List<Map<String, Object>> ours = base.stream()
                .map(row -> MODEL.figure((String) row.get("figure")))
                .toList();

        assertThat(base)
                .hasSize(36)
                .filteredOn(row -> "agrees".equals(row.get("verdict")))
                .hasSize(13);
        assertThat(ours).filteredOn(row -> "agrees".equals(row.get("verdict"))).hasSize(33);
        assertThat(ours)
                .filteredOn(row -> "selected on".equals(row.get("role")))
                .hasSize(32);
    }

    @Test
    void medicaidLosesQalysInTheBaseModelOnlyBecauseRefillingDisplacesEntrants(@TempDir Path folder)
            throws IOException {
        Results fixedEntrants = BASE.runExtended(folder, """
                steps:
                  entry: [{to: uninfected, where: group != other, number: "mix * if(group == pwid, 120000, 10000)"}]
                """, WIDENING);
        Run refilled = BASE.run(WIDENING).of("wide").payer("medicaid");

        assertRoundsTo(refilled.delta("qalys"), "-106906");
        assertThat(refilled.delta("deaths")).isNegative();
        assertThat(fixedEntrants.of("wide").payer("medicaid").delta("qalys")).isPositive();
        assertRoundsTo(RESULTS.of("wide").row("medicaid", "all").delta("qalys"), "33807");
    }

    private static void assertMeasures(ToDoubleFunction<String> ours, String expected) {
        String[] values = expected.split(" +");
        for (int i = 0; i < values.length; i++) {
            assertRoundsTo(ours.applyAsDouble(MEASURES.get(i)), values[i]);
        }
    }
}
