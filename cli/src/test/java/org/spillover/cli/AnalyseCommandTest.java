package org.spillover.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyseCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFileAsExcelSavesItGivesTheFrontierOfACleanOne() throws IOException {
        Path clean = Files.writeString(
                folder.resolve("clean.csv"), "strategy,cost,effect\nA,0,1\nB,1500.5,1.5\nC,2000,1.25\n");
        Path saved = Files.writeString(
                folder.resolve("saved.csv"),
                "Results\r\n\r\nStrategy;Cost;Effect\r\nA;0;1\r\nB;$1.500,50;1,5\r\nC;2000;1,25\r\n",
                UTF_16);

        String frontier =
                Outcome.of("analyse", clean, "--table=frontier", "--format=csv").success();

        assertThat(frontier).contains("B,1500.5,1.5,frontier,3001,", "C,2000,1.25,dominated,");
        assertThat(Outcome.of("analyse", saved, "--table=frontier", "--format=csv")
                        .success())
                .isEqualTo(frontier);
    }

    @Test
    void twoFilesAreReadAsTheOptionsSay() throws IOException {
        Path costs = Files.writeString(
                folder.resolve("costs.csv"),
                "dr,sample,strategy_id,usd\n0,1,1,9\n0.03,1,1,0\n0.03,1,2,100\n0.03,2,1,0\n0.03,2,2,300\n");
        Path deaths = Files.writeString(
                folder.resolve("deaths.csv"), "sample,strategy_id,deaths\n1,1,9\n1,2,5\n2,1,9\n2,2,3\n");

        assertThat(Outcome.of(
                                "analyse",
                                costs,
                                deaths,
                                "--cost=usd",
                                "--effect=deaths",
                                "--where=dr=0.03",
                                "--better=lower",
                                "--interval=50%",
                                "--format=csv")
                        .success())
                .contains("2,200,5,frontier,40,1,200,5,150,250,4.5,5.5");
    }

    @Test
    void acceptabilityIsTheShareOfDrawsWon() throws IOException {
        Path sample = Files.writeString(
                folder.resolve("sample.csv"), "strategy,draw,cost,effect\nA,1,0,0\nB,1,50,1\nA,2,0,0\nB,2,120,1\n");

        assertThat(Outcome.of("analyse", sample, "--table=acceptability", "--qaly-value=100", "--format=csv")
                        .success()
                        .lines())
                .containsExactly(
                        "qaly_value,strategy,probability,best,evpi", "100,A,0.5,false,10", "100,B,0.5,true,10");
        assertThat(Outcome.of("analyse", sample, "--table=acceptability", "--qaly-value=lots")
                        .failure(2))
                .startsWith("--qaly-value: Expected a number");
    }
}
