package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.models.Digits.assertRoundsTo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.models.Results.Run;

class PayerBurdenTest {
    private static final Bundled MODEL = new Bundled("payer-burden");
    private static final Results RESULTS = MODEL.run("""
            scenarios:
              forecast: {}
              untrended: {cost_trend: 0}
              flat medicare: {cost_trend.medicare: 0}
              dearer: {average_cost.commercial_fees: 550, average_cost.medicare_fees: 800}
              more: {infected_at_start: 3500000}
              at 67: {medicare_age: 67}
              at 70: {medicare_age: 70}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Total cost, 2009                       | 31.46e9 | agrees
            Total cost, 2028                       | 85.0e9  | calibration target
            Medicare's share of patients, 2009     | 0.117   | calibration target
            Decompensated cirrhosis, 2018          | 124051  | agrees
            Liver cancer, 2018                     | 12183   | agrees
            Advanced disease, 2028                 | 166e3   | agrees
            Advanced disease's share of cost, 2009 | 0.164   | agrees
            Advanced disease's share of cost, 2018 | 0.385   | does not reproduce
            Cost per patient, 2028 over 2009       | 3.90    | agrees
            Commercial cost, peak year             | 2019    | agrees
            Commercial cost, 2018 over 2009        | 1.81    | does not reproduce
            Medicare cost, 2018 over 2009          | 2.74    | agrees
            Medicare cost, 2009                    | 5.69e9  | agrees
            Medicare's share of cost, 2009         | 0.181   | agrees
            Medicare's share of patients, 2028     | 0.532   | does not reproduce
            Medicare's share of cost, 2015         | 0.223   | does not reproduce
            Medicare's share of cost, 2028         | 0.623   | does not reproduce
            Medicare cost, 2028                    | 52.9e9  | does not reproduce
            """)
    void figure(String figure, String expected, String verdict) {
        assertRoundsTo(MODEL.ours(figure), expected);
        assertThat(MODEL.figure(figure)).containsEntry("verdict", verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "2009, 2258518 650439 49913 12758 1519,   16.532 1.929 3.053 3.023 5.415 29.952",
        "2018, 1840476 563061 124051 12183 23294, 19.263 2.247 2.558 2.704 9.536 36.309",
        "2028, 1451899 425272 116064 9253 40636,  7.994 0.933 1.111 1.968 19.811 31.817"
    })
    void peopleAndCostsIn2008Dollars(int calendarYear, String people, String billions) {
        List<String> states = List.of("chronic", "cirrhosis", "decompensated", "cancer", "transplant");
        List<String> payers = List.of("commercial", "uninsured", "medicaid", "va", "medicare", "all");
        Run run = RESULTS.of("untrended");
        int year = calendarYear - 2008;

        for (int i = 0; i < states.size(); i++) {
            assertRoundsTo(run.people(12 * year, states.get(i)), people.split(" ")[i]);
        }
        for (int i = 0; i < payers.size(); i++) {
            assertRoundsTo(run.payer(payers.get(i)).inYear(year, "total_cost") / 1e9, billions.split(" ")[i]);
        }
    }

    @Test
    void theLivingAndTheDeadAreThoseWhoStartedOrEntered() {
        Run run = RESULTS.of("forecast");

        for (int month = 0; month <= 240; month++) {
            assertThat(run.everybody(month)).isCloseTo(3_000_000 + month * 19_000 / 12.0, within(1e-4));
        }
        assertRoundsTo(run.total("deaths"), "1336875");
    }

    @Test
    void advancedDiseaseGrowsAndItsShareOfCostPeaksIn2019() {
        Run run = RESULTS.of("forecast");

        assertRoundsTo(run.total("with_advanced_disease") / 35_000, "4.74");
        assertRoundsTo(run.inYear(11, "advanced_share_of_cost"), "0.390");
        assertThat(IntStream.rangeClosed(1, 20)
                        .mapToDouble(year -> run.inYear(year, "advanced_share_of_cost"))
                        .max())
                .hasValue(run.inYear(11, "advanced_share_of_cost"));
    }

    @Test
    void theTraceIsAfterBirthdaysAndTheCountsBefore() {
        Run medicare = RESULTS.of("forecast").payer("medicare");
        double afterBirthdays = medicare.everybody(240) - medicare.people(240, "dead");

        assertRoundsTo(afterBirthdays / RESULTS.of("forecast").total("patients"), "0.579");
        assertRoundsTo(medicare.total("share_of_patients"), "0.532");
    }

    @Test
    void otherInputs() {
        assertRoundsTo(RESULTS.of("dearer").inYear(1, "total_cost"), "34.6e9");
        assertRoundsTo(costIn2009WithTheTrendRefitted(RESULTS.of("dearer")), "34.5e9");
        assertRoundsTo(RESULTS.of("more").inYear(10, "with_decompensation"), "144422");
        assertRoundsTo(RESULTS.of("more").inYear(10, "with_cancer"), "14252");
        assertRoundsTo(costIn2009WithTheTrendRefitted(RESULTS.of("more")), "36.0e9");
    }

    /** The trend is calibrated, so other inputs need another one to reach $85 billion in 2028. */
    private static double costIn2009WithTheTrendRefitted(Run run) {
        return run.inYear(1, "total_cost") * Math.pow(85e9 / run.inYear(20, "total_cost"), 1.0 / 20);
    }

    @Test
    void onePayersTrendMovesNoOther() {
        Run run = RESULTS.of("flat medicare");

        assertThat(run.payer("medicare").total("total_cost"))
                .isEqualTo(RESULTS.of("untrended").payer("medicare").total("total_cost"));
        assertThat(run.payer("medicaid").delta("total_cost")).isZero();
    }

    @Test
    void laterEntryToMedicare() {
        assertRoundsTo(RESULTS.of("at 67").payer("medicare").total("share_of_patients"), "0.440");
        assertRoundsTo(RESULTS.of("at 70").payer("medicare").total("share_of_patients"), "0.313");
        assertRoundsTo(RESULTS.of("at 70").payer("medicare").inYear(7, "share_of_cost"), "0.142");
    }

    @Test
    void aLaterAgeOfEntryKeepsThoseAlreadyEnrolled() {
        Run before = RESULTS.of("forecast").payer("medicare");
        Run after = RESULTS.of("at 67").payer("medicare");
        double tenYears = IntStream.rangeClosed(1, 10)
                .mapToDouble(year -> after.inYear(year, "total_cost") - before.inYear(year, "total_cost"))
                .sum();

        assertThat(after.inYear(1, "total_cost")).isEqualTo(before.inYear(1, "total_cost"));
        assertRoundsTo(tenYears, "-15.67e9");
        assertRoundsTo(after.delta("total_cost"), "-82.31e9");
    }

    @Test
    void theBirthDecadesSumToTheForecastAndNewInfectionsJoinThe1980s() {
        Run split = new Results(MODEL.example("by-birth-decade")).of("Forecast");
        Run forecast = RESULTS.of("forecast");

        assertThat(split.total("total_cost")).isCloseTo(forecast.total("total_cost"), within(1.0));
        assertThat(split.row("all", "1980s").total("patients")).isBetween(19 * 19_000.0, 21 * 19_000.0);
        // Those born in 1959 are 65 at the end of 2024, and those born in 1970 are not by 2028.
        assertThat(split.row("commercial", "1950s").inYear(16, "patients")).isPositive();
        assertThat(split.row("commercial", "1950s").inYear(17, "patients")).isZero();
        assertThat(split.row("commercial", "1970s").total("patients")).isPositive();
    }

    @Test
    void entryToMedicareByBirthDecade(@TempDir Path folder) throws IOException {
        Run medicare = MODEL.runExtended(folder, """
                formulas: {middle_of_decade: 10 * floor(birth_year / 10) + 5}
                steps:
                  new_year:
                    when: mod(cycle, 12) == 0
                    flows:
                      - from: alive
                        set:
                          age: min(age + 1, 100)
                          payer: if(calendar_year - middle_of_decade >= 65 and payer != va, medicare, payer)
                """, "scenarios: {blocks: {}}")
                .of("blocks")
                .payer("medicare");

        assertRoundsTo(medicare.total("share_of_patients"), "0.395");
        assertRoundsTo(medicare.inYear(20, "share_of_cost"), "0.473");
    }

    @Test
    void theEarlyRiskOfCirrhosisForEverybody() {
        Results results = MODEL.run("scenarios: {slow: {cirrhosis_risk: 0.6%}}");

        assertRoundsTo(results.of("slow").inYear(10, "with_decompensation"), "92915");
    }

    @Test
    void aTwelfthOfTheYearlyProbabilityEachMonth() {
        Results results = MODEL.runEdited("yearly_probability: (\\w+)", "probability: $1 / 12", "scenarios: {a: {}}");

        assertRoundsTo(results.of("a").inYear(10, "with_cancer"), "25052");
    }

    @Test
    void populationMortalityInAdvancedDiseaseToo() {
        Results results = MODEL.runEdited(
                "from: \\[chronic, cirrhosis], to: dead", "from: alive, to: dead", "scenarios: {a: {}}");
        double usual = RESULTS.of("forecast").inYear(10, "with_decompensation");

        assertRoundsTo(results.of("a").inYear(10, "with_decompensation") / usual - 1, "-0.04");
    }
}
