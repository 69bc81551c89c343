package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code run} and the services print the same bytes. */
@Tag("system")
class SameNumbersIT {

    static List<String> models() throws IOException {
        try (Stream<Path> folders = Files.list(Archive.home().resolve("models"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("model.yaml")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    /** The table {@code all} holds the totals, the years and each analysis that the study allows. */
    @ParameterizedTest
    @MethodSource("models")
    void forEveryBundledModel(String model) throws IOException {
        Path study = exampleOf(model);

        String local =
                Archive.run("run", study, "--table", "all", "--format", "json").success();
        String remote = Up.shared()
                .run("submit", study, "--wait", "--table", "all", "--format", "json")
                .success();

        assertThat(new ObjectMapper().readTree(local).at("/tables/totals")).isNotEmpty();
        assertSameLines(model, remote, local.lines().toList());
    }

    /** The second query moves a financing rule, where there is one, so its answer comes from the stored cycles. */
    @ParameterizedTest
    @CsvSource({
        "gene-therapy, incentives, incentives, discount=5%",
        "gene-therapy, reinsurance, budget-risk, financing.1=15e6",
        "state-outlook, gulf-states, best-curve, horizon=10"
    })
    void forWhoShouldPay(String model, String example, String table, String query) throws Exception {
        Path study = Archive.home().resolve("models/" + model + "/studies/" + example + ".yaml");
        Up up = Up.shared();
        String id = up.complete(study);

        for (String other : List.of("provenance=false", query)) {
            String local = Archive.run("run", study, "--table", table, "--format=csv", "-q", other)
                    .success();
            String remote = up.run("results", id, "--table", table, "--format=csv", "-q", other)
                    .success();

            assertThat(local.lines()).hasSizeGreaterThan(2);
            assertSameLines(table, remote, local.lines().toList());
        }
    }

    private static Path exampleOf(String model) throws IOException {
        Path studies = Archive.home().resolve("models").resolve(model).resolve("studies");
        if (Files.exists(studies.resolve("main.yaml"))) {
            return studies.resolve("main.yaml");
        }
        try (Stream<Path> files = Files.list(studies)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void forEveryTableOfAUsersOwnModel() throws Exception {
        Path folder = Archive.newFolder("own model");
        Archive.run("new", folder).success();
        Files.writeString(
                folder.resolve("scenarios.csv"), "scenario;prevention\r\nusual care;false\r\nprévention;true\r\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                name: Every analysis at once
                model: model.yaml
                scenarios: scenarios.csv
                grid: {relative_risk: [0.5, 0.7, 0.9], sick_utility: [0.4, 0.8]}
                uncertainty: {draws: 60, seed: 7}
                outcome: {scenario: prévention, measure: net_social_value}
                tornado: {sick_cost: [2000, 6000], onset: [0.05, 0.2]}
                threshold: {parameter: price, from: 0, to: 20000, target: 0}
                calibrate:
                  parameters: {onset: {from: 0.01, to: 0.5}}
                  targets: {care: {scenario: usual care, measure: care_cost, value: 12000000}}
                """);
        Up up = Up.shared();
        String id = up.complete(study);
        List<String> compared = new ArrayList<>();

        for (var name :
                new ObjectMapper().readTree(up.get("/api/v1/results/" + id)).get("tables")) {
            String table = name.asText();
            if (!table.equals("all")) {
                String local = Archive.run("run", study, "--table", table, "--format", "csv", "-q", "run=5")
                        .success();
                String remote = up.get("/api/v1/results/" + id + "/" + table + "?format=csv&run=5");
                assertSameLines(table, remote, local.lines().toList());
                compared.add(table);
            }
        }

        assertSameLines(
                "totals at another report",
                up.run("results", id, "--format=csv", "--discount=5%", "--horizon=7")
                        .success(),
                Archive.run("run", study, "--format=csv", "--discount=5%", "--horizon=7")
                        .success()
                        .lines()
                        .toList());
        assertThat(compared)
                .contains(
                        "totals",
                        "yearly",
                        "break-even",
                        "frontier",
                        "acceptability",
                        "evppi",
                        "tornado",
                        "threshold",
                        "calibration");
    }

    @Test
    void forABayesianCalibrationAtEachGridPoint() throws IOException {
        Path study = Files.writeString(Archive.newFolder("posterior").resolve("study.yaml"), """
                name: A small posterior
                model: epidemic
                grid: {r: [0.4, 0.6]}
                calibrate:
                  method: bayesian
                  samples: 200
                  parameters: {rho: {from: 0.3, to: 0.8}, b: {prior: "beta(alpha: 2, beta: 8)", from: 0.01}}
                  targets:
                    Prevalence: {measure: prevalence, year: 20, events: 75, of: 500}
                    Treated: {measure: on_treatment, year: 30, value: 75000, sd: 2500, fit: false}
                """);

        String local = Archive.run("run", study, "--table=all", "--format=json").success();

        assertThat(new ObjectMapper().readTree(local).at("/tables/posterior-draws"))
                .isNotEmpty();
        assertSameLines(
                "posterior",
                Up.shared()
                        .run("submit", study, "--wait", "--table=all", "--format=json")
                        .success(),
                local.lines().toList());
    }

    /** Names the first difference, where a plain comparison would print both tables. */
    static void assertSameLines(String what, String actual, List<String> expected) {
        List<String> lines = actual.lines().toList();
        for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
            if (!lines.get(i).equals(expected.get(i))) {
                assertThat(lines.get(i)).as("%s, line %d", what, i + 1).isEqualTo(expected.get(i));
            }
        }
        assertThat(lines.size())
                .as("%s, lines", what)
                .isEqualTo(expected.size())
                .isPositive();
    }
}
