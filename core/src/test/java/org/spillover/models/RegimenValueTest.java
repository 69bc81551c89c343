package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.models.Digits.assertRoundsTo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.models.Results.Run;

class RegimenValueTest {
    private static final Bundled MODEL = new Bundled("regimen-value");
    private static final String FRONTIER = """
            scenarios: {NT: {}, PRPI: {strategy: PRPI}, PRS/SR: {strategy: PRS/SR}, SS/SR: {strategy: SS/SR}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Identified by testing                       | 1432898  | agrees
            Hepatitis C deaths, NT                      | 1015098  | agrees
            Lifetime cost, NT                           | 95.01e9  | agrees
            ICER, PRS/SR against PRPI                   | 49146    | agrees
            ICER, SS/SR against PRS/SR                  | 73281    | agrees
            QALYs for each adult, NT                    | 15.662   | calibration target
            ICER at F1, PRS/SR                          | 71692    | agrees
            ICER at F1, SS/SR                           | 95472    | agrees
            ICER at F0, SS/SR                           | 211108   | agrees
            ICER at F3, SS/SR                           | 31742    | agrees
            ICER at F4, PRS/SR                          | 7770     | does not reproduce
            Deaths in 45 years from F0 at age 25        | 0.144    | does not reproduce
            Viekira Pak price, ICER against PRS/SR      | 22083    | agrees
            Viekira Pak price, ICER against NT          | 33970    | agrees
            Harvoni price, ICER against PRS/SR          | 30622    | does not reproduce
            Harvoni price, ICER against NT              | 38383    | does not reproduce
            SS price for $50,000 a QALY, against PRS/SR | 119875   | does not reproduce
            SS price for $50,000 a QALY, against NT     | 123937   | does not reproduce
            """)
    void figure(String figure, String expected, String verdict) {
        assertRoundsTo(MODEL.ours(figure), expected);
        assertThat(MODEL.figure(figure)).containsEntry("verdict", verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Treated          | 346761  | 346761  | 521735  | 1030254
            Cured            | 151837  | 231040  | 479071  | 984512
            Change in deaths | -44554  | -67796  | -140577 | -288891
            QALYs gained     | 276102  | 431743  | 938558  | 1942252
            Added cost       | 16.88e9 | 18.91e9 | 43.81e9 | 117.37e9
            ICER against NT  | 61155   | 43789   | 46682   | 60428
            """)
    void eachStrategy(String figure, String pr, String prpi, String prs, String ss) {
        assertRoundsTo(MODEL.ours(figure + ", PR"), pr);
        assertRoundsTo(MODEL.ours(figure + ", PRPI"), prpi);
        assertRoundsTo(MODEL.ours(figure + ", PRS/SR"), prs);
        assertRoundsTo(MODEL.ours(figure + ", SS/SR"), ss);
    }

    @Test
    void onlyInterferonAloneIsOffTheFrontier() {
        assertThat(Stream.of("NT", "PR", "PRPI", "PRS/SR", "SS/SR")
                        .map(name -> MODEL.figure("Status of " + name).get("ours")))
                .containsExactly("frontier", "extendedly-dominated", "frontier", "frontier", "frontier");
    }

    @Test
    void everybodyHasDiedOrReachedAHundredByTheEnd() {
        Run untreated = MODEL.run("scenarios: {NT: {}}").of("NT");

        assertThat(untreated.people(75, "dead") + untreated.people(75, "aged_100"))
                .isCloseTo(2_900_000, within(1e-5));
        assertRoundsTo(untreated.total("liver_deaths"), "748941");
        assertRoundsTo(MODEL.run(FRONTIER).of("SS/SR").total("testing_cost"), "1964.8e6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infected_from_40_share: 0.2 | 1148857 | 37334 | 42719 | 64489
            utility_decline: 0          | 1015098 | 35046 | 39575 | 58897
            genotype_2_share: 0.5       | 1015098 | 43792 | 60246 | 73281
            """)
    void otherInputs(String set, String deaths, String prpi, String prs, String ss) {
        assertFrontier(MODEL.run("set: {" + set + "}\n" + FRONTIER), deaths, prpi, prs, ss);
    }

    @Test
    void speedReadAsAYearlyProbability(@TempDir Path folder) throws IOException {
        Results results = MODEL.runExtended(folder, "formulas: {moves_up: speed}", FRONTIER);

        assertFrontier(results, "1163747", "33853", "39176", "59541");
    }

    @Test
    void startingScoresSpreadOverTheStage(@TempDir Path folder) throws IOException {
        Results results = MODEL.runExtended(folder, """
                formulas:
                  to_go: index(stage) + 1 - index(start_stage) - speed * time
                  highest: min(1, to_go)
                  moves_up: if(highest > 0, max(0, highest - max(0, to_go - speed)) / (highest - max(0, to_go - 1)), 1)
                """, FRONTIER);

        assertFrontier(results, "1232305", "33559", "38874", "59115");
    }

    @Test
    void noRoutineCareWithoutTreatment() {
        Results results = MODEL.run(FRONTIER.replace("NT: {}", "NT: {fibrosis_cost: 0, cirrhosis_cost: 0}"));

        assertFrontier(results, "1015098", "88144", "49146", "73281");
    }

    private static void assertFrontier(Results results, String deaths, String prpi, String prs, String ss) {
        assertRoundsTo(results.of("NT").total("hcv_deaths"), deaths);
        assertRoundsTo(results.of("PRPI").icerAgainst(results.of("NT")), prpi);
        assertRoundsTo(results.of("PRS/SR").icerAgainst(results.of("PRPI")), prs);
        assertRoundsTo(results.of("SS/SR").icerAgainst(results.of("PRS/SR")), ss);
    }
}
