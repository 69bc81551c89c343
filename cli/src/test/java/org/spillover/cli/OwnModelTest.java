package org.spillover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code new} and {@code check}. */
class OwnModelTest {
    Path model;
    Path study;

    @BeforeEach
    void writeStarter(@TempDir Path parent) {
        Path folder = parent.resolve("my model");
        Outcome.of("new", folder).success();
        model = folder.resolve("model.yaml");
        study = folder.resolve("study.yaml");
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }

    @Test
    void theStarterPassesWithNoWarning() {
        Outcome check = Outcome.of("check", study);

        assertThat(check.success()).contains("a valid study of 2 runs: 2 scenarios.");
        assertThat(check.err()).isEmpty();
        assertThat(Outcome.of("check", model.getParent()).success())
                .contains("a valid model: 3 states, 6 parameters, 30 cycles.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"payers", "survival", "tree", "epidemic", "individuals"})
    void eachKindOfStarterPassesAndRunsWithNoWarning(String kind, @TempDir Path folder) {
        Outcome.of("new", folder, "--kind", kind).success();

        Outcome run = Outcome.of("run", folder.resolve("study.yaml"));

        assertThat(run.success()).containsPattern("\\$[\\d,]+ against |(?i)medicare.*-\\$");
        assertThat(run.err()).isEmpty();
        assertThat(Outcome.of("check", folder).success()).endsWith("It ran with its own values.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"payers", "survival", "tree", "epidemic", "individuals"})
    void everyTableThatAStarterNamesComesOnceItsSuggestionsAreTaken(String kind, @TempDir Path folder)
            throws IOException {
        Outcome.of("new", folder, "--kind", kind).success();
        Path starter = folder.resolve("study.yaml");
        List<String> tables = Pattern.compile("--table ([a-z-]+)")
                .matcher(Files.readString(starter))
                .results()
                .map(named -> named.group(1))
                .toList();
        edit(starter, "(?m)^# ([a-z]+):", "$1:");
        edit(starter, "draws: \\d+", "draws: 3");
        edit(starter, "people: \\d+", "people: 300");

        assertThat(tables).isNotEmpty().allSatisfy(table -> {
            Outcome run = Outcome.of("run", starter, "--table", table, "--format=csv");
            assertThat(run.success().lines()).hasSizeGreaterThan(1);
            assertThat(run.err()).isEmpty();
        });
    }

    @Test
    void aBadRateShowsInATrialOfAModelOfIndividuals(@TempDir Path folder) throws IOException {
        Outcome.of("new", folder, "--kind", "individuals").success();
        edit(folder.resolve("model.yaml"), "rate: 0.02", "rate: -0.02");

        assertThat(Outcome.of("check", folder).failure(2)).contains("living to dead", "person 1");
    }

    @Test
    void everyLineThatTheStarterSuggestsWorks() throws IOException {
        edit(study, "(?m)^# (grid|uncertainty|outcome|tornado|threshold):", "$1:");

        assertThat(Outcome.of("check", study).success()).contains("2 scenarios × 3 grid points × 1,000 draws, and ");
        assertThat(Outcome.of("run", study, "--table=threshold", "--format=csv")
                        .success()
                        .lines()
                        .skip(1))
                .hasSize(3)
                .allMatch(row -> row.matches("price,[\\d.]+,[\\d.]+,50000,.*"));
    }

    @Test
    void newOverwritesNothing() throws IOException {
        Files.delete(model);
        Files.writeString(study, "mine");

        assertThat(Outcome.of("new", study.getParent()).failure(2)).contains("exists already");

        assertThat(study).hasContent("mine");
        assertThat(model).doesNotExist();
    }

    @Test
    void everyErrorIsReportedAtOnceWithItsLine() throws IOException {
        Files.writeString(study, """
                name: Mistakes
                model: model.yaml
                scenarios:
                  usual: {prize: 1}
                  other: {onset: 7}
                report: {discount: 3}
                """);

        assertThat(Outcome.of("check", study).failure(2).lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith(study + ":4:").contains("Did you mean 'price'?"),
                        line -> assertThat(line).startsWith(study + ":5:").contains("from 0 to 1"),
                        line -> assertThat(line).startsWith(study + ":6:").contains("3%"));
    }

    @Test
    void aModelIsKnownForOneThoughItsKeysAreMisspelt() throws IOException {
        edit(model, "(?m)^states:", "sates:");

        assertThat(Outcome.of("check", model).failure(2)).contains("Did you mean 'states'?");
    }

    @Test
    void anUnusedParameterIsAWarning() throws IOException {
        edit(model, "(?m)^parameters:", "parameters:\n  spare: 1");

        Outcome check = Outcome.of("check", model);

        assertThat(check.success()).contains("a valid model");
        assertThat(check.err()).contains("Warning", "spare");
        assertThat(Outcome.of("run", study).err()).isEqualTo(check.err());
    }

    @Test
    void exitsThatSumPastOneShowInATrialOfTheModel() throws IOException {
        edit(model, "yearly_probability: 1%", "probability: 95%");

        assertThat(Outcome.of("check", model).failure(2)).contains("well", "cycle 1");
    }

    @Test
    void aBadProbabilityShowsAtTheFarEndOfAGrid() throws IOException {
        edit(study, "(?m)^# grid.*", "grid: {relative_risk: {from: 0, to: 11, steps: 1000}}");

        assertThat(Outcome.of("check", study).failure(2)).contains("prevention", "cycle 1");
    }
}
