package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.models.Digits.assertRoundsTo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.models.Results.Run;

class LiverSpilloverTest {
    private static final Bundled MODEL = new Bundled("liver-spillover");
    private static final Results SIXTEEN = new Results(MODEL.example("sixteen-scenarios"));

    @ParameterizedTest
    @CsvSource({
        "F0 person-years,         3174067,  2936891",
        "F1 person-years,         7904106,  6921454",
        "F2 person-years,         7367574,  6364398",
        "F3 person-years,         8472266,  7265717",
        "F4 person-years,         15545974, 10456515",
        "DCC person-years,        1425292,  1128956",
        "HCC person-years,        573042,   465675",
        "Liver deaths,            491098,   394031",
        "Listings,                90169,    72216",
        "Hepatitis C transplants, 45896,    36758"
    })
    void table1(String figure, String baseline, String realWorld) {
        assertRoundsTo(MODEL.ours(figure + ", baseline"), baseline);
        assertRoundsTo(MODEL.ours(figure + ", real-world"), realWorld);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Other transplants                                       | 80457  | calibration target
            Livers spared                                           | 9138   | agrees
            Livers to people without hepatitis C                    | 6340   | agrees
            Livers to people with uncured hepatitis C               | 2798   | agrees
            Life-years of people without hepatitis C                | 45648  | agrees
            Their value                                             | 6.85e9 | agrees
            Livers to people without hepatitis C, row 1             | 5935   | agrees
            Livers to people without hepatitis C, row 3             | 6334   | agrees
            Livers to people without hepatitis C, row 4             | 6643   | agrees
            Their share of the livers spared, row 1                 | 0.650  | calibration target
            Their share of the livers spared, row 2                 | 0.694  | agrees
            Their share of the livers spared, row 3                 | 0.693  | calibration target
            Their share of the livers spared, row 4                 | 0.727  | agrees
            Change in F0 person-years                               | -0.075 | does not reproduce
            Change in F1 person-years                               | -0.124 | does not reproduce
            Livers spared if everybody is reached, as the text says | 17858  | does not reproduce
            """)
    void figure(String figure, String expected, String verdict) {
        assertRoundsTo(MODEL.ours(figure), expected);
        assertThat(MODEL.figure(figure)).containsEntry("verdict", verdict);
    }

    @ParameterizedTest
    @CsvSource({"2015, 3740.2, 3740.2", "2025, 4577.7, 3392.6", "2035, 3929.7, 3127.4"})
    void listingsByYear(int year, String baseline, String realWorld) {
        assertRoundsTo(SIXTEEN.of("Baseline").inYear(year - 2014, "listings"), baseline);
        assertRoundsTo(SIXTEEN.of("Real-world").inYear(year - 2014, "listings"), realWorld);
    }

    @Test
    void theRunInLeavesThisManyBeforeLiverFailure() {
        Run run = MODEL.run("scenarios: {none: {}}\nreport: {horizons: [1], by: [stage]}")
                .of("none");

        assertRoundsTo(
                Stream.of("F0", "F1", "F2", "F3", "F4")
                        .mapToDouble(stage -> run.row("all", stage).total("infected_years"))
                        .sum(),
                "2641649");
    }

    @Test
    void trendsShareOutTheLiversAndOptOutScalesThem() {
        for (String programme : List.of("Real-world", "Comprehensive")) {
            for (int trends = 0; trends < 4; trends++) {
                Run optIn = SIXTEEN.of(programme, trends);
                Run optOut = SIXTEEN.of(programme, 4 + trends);

                assertThat(optIn.total("livers_spared"))
                        .isEqualTo(SIXTEEN.of(programme).total("livers_spared"));
                assertThat(optOut.total("livers_spared")).isCloseTo(-optOut.delta("hcv_transplants"), within(1e-6));
                assertThat(optOut.total("livers_to_non_hcv"))
                        .isCloseTo(1.45 * optIn.total("livers_to_non_hcv"), within(1e-6));
            }
        }
        assertThat(SIXTEEN.of("Comprehensive").total("livers_spared"))
                .isGreaterThan(SIXTEEN.of("Real-world").total("livers_spared"));
        assertThat(SIXTEEN.of("Baseline").total("livers_spared")).isZero();
    }

    @Test
    void optOutSetInOneScenarioAppliesToItsBaselineToo() {
        Results results = MODEL.run("scenarios: {none: {}, both: {programme: real-world, opt_out: true}}");

        assertThat(results.of("both").total("livers_spared"))
                .isEqualTo(SIXTEEN.of("Real-world", 4).total("livers_spared"));
    }

    @Test
    void theAwareAllTreatedIn2015() {
        assertRoundsTo(
                new Results(MODEL.example("readings")).of("The aware in 2015").total("livers_spared"), "9697");
    }

    @Test
    void awarenessRisingToEverybodyWithAnOfferEachYear(@TempDir Path folder) throws IOException {
        Results results = MODEL.runExtended(folder, """
                formulas:
                  cure_probability: (aware_share + (1 - aware_share) * (programme_year + 1) / 5) * coverage * cure_rate
                """, "scenarios: {none: {}, repeated: {programme: real-world}}");

        assertRoundsTo(results.of("repeated").total("livers_spared"), "28420");
    }
}
