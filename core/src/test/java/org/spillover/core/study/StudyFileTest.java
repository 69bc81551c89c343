package org.spillover.core.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.errors;
import static org.spillover.core.study.Clinic.input;
import static org.spillover.core.study.Clinic.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.read.ModelCheck;
import org.spillover.core.study.read.ModelResolver;

class StudyFileTest {

    @Test
    void aStudyNeedsOnlyItsModel() {
        Study study = study("");
        assertThat(study.name()).isEqualTo("Clinic");
        assertThat(study.scenarios()).containsExactly("base");
        assertThat(study.runs()).isEqualTo(1);
        assertThat(study.keep()).isEqualTo(Keep.CYCLES);
        assertThat(study.inputs(0).values()).isEqualTo(Clinic.MODEL.defaults());
    }

    @Test
    void scenariosKeepTheirNamesAndOverrideSet() {
        Study study = study("""
                set: {price: 1e3, care: 7}
                baseline: 1.10
                scenarios:
                  no: {price: 5%}
                  2020: {care.private: 1, care: 2}
                  1.10:
                  nested: {care: {public: 3}}
                """);
        assertThat(study.scenarios()).containsExactly("no", "2020", "1.10", "nested");
        assertThat(study.baselineOf(0)).isEqualTo(2);
        assertThat(IntStream.range(0, 4).mapToObj(run -> input(study, run, "price")))
                .containsExactly(0.05, 1e3, 1e3, 1e3);
        assertThat(IntStream.range(0, 4).mapToObj(run -> input(study, run, "care.private")))
                .containsExactly(7.0, 1.0, 7.0, 7.0);
        assertThat(IntStream.range(0, 4).mapToObj(run -> input(study, run, "care.public")))
                .containsExactly(7.0, 2.0, 7.0, 3.0);
    }

    @Test
    void theLongerNameWinsEvenWhereBothMeanTheSameEntries() {
        Model model = Clinic.model(Clinic.TEXT.replace("{private: 10, public: 20}", "{any: 10}"));
        assertThat(input(study(model, "set: {care.any: 1, care: 2}"), 0, "care"))
                .isEqualTo(1);
    }

    @Test
    void anUnreadableModelHidesOnlyTheErrorsThatDependOnIt() {
        Bundle files = Bundle.of("study.yaml", """
                model: absent
                scenarios: {usual: {}, drug: {who_knows: 1}}
                baseline: usal
                report: {discount: 3, horizons: [999]}
                uncertainty: {draws: 0}
                tornado: all
                threshold: {parameter: who_knows, form: 0, to: 1}
                calibrate: {targets: {deaths: {measure: deaths, vlaue: 1}}}
                """.getBytes(UTF_8), Map.of());
        ModelResolver none = (reference, at) -> {
            throw at.error("There is no such model.");
        };
        assertThat(catchThrowableOfType(BadInputException.class, () -> Analyses.readStudy(files, none))
                        .problems())
                .extracting(problem -> problem.place().path())
                .containsExactly(
                        "model",
                        "baseline",
                        "report/discount",
                        "uncertainty/draws",
                        "tornado",
                        "threshold",
                        "threshold/form",
                        "calibrate/targets/deaths/vlaue");
    }

    @Test
    void unreadableScenariosHideOnlyTheErrorsThatDependOnThem() {
        assertThat(errors("scenarios: absent.csv\nuncertainty: {draws: 0}\noutcome: {scenario: a, mesure: qalys}"))
                .satisfiesExactly(
                        error -> assertThat(error).contains("'absent.csv'"),
                        error -> assertThat(error).contains("whole number from 1"),
                        error -> assertThat(error).endsWith("Did you mean 'measure'?"));
    }

    @Test
    void gridValuesAreTheDecimalsThatAUserWouldType() {
        Grid grid = study(
                        "grid: {price: {from: 0.1, to: 0.8, steps: 8}, regimen: each, first_year: {from: 5, to: 3}, treated: each}")
                .grid();
        assertThat(grid.points()).isEqualTo(8 * 3 * 3 * 2);
        assertThat(IntStream.range(0, 8).mapToObj(grid.axes().get(0)::cell))
                .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
        int point = grid.pointAt(2, 1, 2, 1);
        assertThat(IntStream.range(0, 4).mapToObj(axis -> grid.label(point, axis)))
                .containsExactly("0.3", "new", "3", "true");
        assertThat(grid.axes()).extracting(Grid.Axis::modelCell).containsExactly(100.0, "old", 1.0, false);
    }

    @Test
    void reportsEveryErrorAtOnceInTheOrderOfTheFile() {
        assertThat(errors("""
                        nmae: Slips
                        set: {prize: 3}
                        baseline: usal
                        scenarios:
                          usual: {price: -1}
                          drug: {regimen: nwe, treated: true, treated: false}
                        grid: {first_year: [1, 2.5]}
                        uncertainty: {draws: 0}
                        report: {horizons: [11], discount: 3}
                        outcome: {measure: total_costs, payer: privat}
                        """))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("study.yaml:2:1:").contains("'nmae'"),
                        error -> assertThat(error).startsWith("study.yaml:3:7:").endsWith("Did you mean 'price'?"),
                        error ->
                                assertThat(error).startsWith("study.yaml:4:11:").endsWith("Did you mean 'usual'?"),
                        error ->
                                assertThat(error).startsWith("study.yaml:6:18:").contains("0 or more, but is -1"),
                        error ->
                                assertThat(error).startsWith("study.yaml:7:19:").contains("'nwe'"),
                        error ->
                                assertThat(error).startsWith("study.yaml:7:39:").contains("repeated"),
                        error ->
                                assertThat(error).startsWith("study.yaml:8:24:").contains("whole number"),
                        error ->
                                assertThat(error).startsWith("study.yaml:9:22:").contains("whole number from 1"),
                        error -> assertThat(error)
                                .startsWith("study.yaml:10:21:")
                                .contains("past the model's end"),
                        error -> assertThat(error)
                                .startsWith("study.yaml:10:36:")
                                .contains("3%"),
                        error -> assertThat(error)
                                .startsWith("study.yaml:11:20:")
                                .endsWith("Did you mean 'total_cost'?"),
                        error -> assertThat(error)
                                .startsWith("study.yaml:11:40:")
                                .endsWith("Did you mean 'private'?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scenarios: {}                                         | at least one scenario
            scenarios: [a, b]                                     | Scenarios are not a list
            scenarios: {a: {price: [1, 2]}}                       | put it under 'grid'
            scenarios: {a: {care.public: 1, care: {public: 2}}}   | 'care.public' is set twice
            scenarios: elsewhere.csv                              | not among the uploaded files
            set: {care.privte: 1}                                 | Did you mean 'care.private'?
            keep: total                                           | Did you mean 'totals'?
            grid: {price: []}                                     | at least one value
            grid: {price: [1, 1.0]}                               | '1.0' is repeated
            grid: {price: each}                                   | 'each' is for choices
            grid: {price: {from: 0, to: 1}}                       | 'steps' is missing
            grid: {price: {from: 0, to: 1, steps: 0.1}}           | 'steps' counts the values
            grid: {price: {from: 1, to: 1, steps: 2}}             | are equal
            grid: {price: {from: -1, to: 1, steps: 2}}            | 0 or more
            grid: {regimen: {from: old, to: new, steps: 2}}       | not a number
            grid: {first_year: {from: 1, to: 4, steps: 3}}        | these steps are 1.5 apart
            grid: {care: [1, 2], care.public: [3, 4]}             | also set by the grid's 'care'
            grid: {price: {from: 0, to: 1, steps: 1e30}}          | limit of 10,000,000 runs
            uncertainty: {draws: 1e12}                            | limit of 10,000,000 runs
            uncertainty: {seed: 1}                                | 'draws' is missing
            uncertainty: {draws: 5, parameters: false}            | no parameter has a distribution
            tornado: all                                          | needs an 'outcome'
            outcome: {measure: qalys}                             | compares two scenarios
            """)
    void refuses(String text, String message) {
        assertThat(errors(text))
                .singleElement()
                .asString()
                .startsWith("study.yaml:2:")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {care.public: 1}
            scenarios: {a: {}, b: {care: 1}}
            uncertainty: {draws: 2, distributions: {care: "gamma(cv: 1%)"}}
            """)
    void aParameterOfTheGridStandsNowhereElse(String elsewhere) {
        assertThat(errors("grid: {care.public: [1, 2]}\n" + elsewhere))
                .singleElement()
                .asString()
                .startsWith("study.yaml:3:")
                .contains("on line 2. Keep it in one place.");
    }

    @Test
    void theLimitCountsEveryRun() {
        String grid = "grid: {price: {from: 0, to: 1, steps: 5000}}\n";
        assertThat(study(PAIR + grid + "uncertainty: {draws: 1000}").runs()).isEqualTo(10_000_000);
        assertThat(errors(PAIR + grid + "uncertainty: {draws: 1000}\noutcome: {measure: qalys}\ntornado: all"))
                .singleElement()
                .asString()
                .contains("SPILLOVER_MAX_RUNS");
    }

    @Test
    void scenariosComeFromATableAsPeopleSaveIt() {
        Study study = study("scenarios: table.csv\nset: {price: 8}", """
                \uFEFFOur options;;;;\r
                Scenario;Price;Regimen;Care.Private;Treated;Note\r
                1.10;$1.200,50;NEW;0,5;TRUE;dear\r
                \r
                no;default;old;3;no;\r
                """);
        assertThat(study.scenarios()).containsExactly("1.10", "no");
        assertThat(input(study, 0, "price")).isEqualTo(1200.5);
        assertThat(input(study, 0, "regimen")).isEqualTo(1);
        assertThat(input(study, 0, "care.private")).isEqualTo(0.5);
        assertThat(input(study, 0, "treated")).isEqualTo(1);
        assertThat(input(study, 1, "price")).isEqualTo(8);
        assertThat(Analyses.readStudy(study.files(), (reference, at) -> Clinic.MODEL)
                        .digest())
                .isEqualTo(study.digest());
    }

    @Test
    void namesEveryBadCellOfATable() {
        assertThatThrownBy(() -> study("scenarios: table.csv", "scenario,price,regimn\na,,old\na,-1,old\n,2,old\n"))
                .hasMessageContainingAll(
                        "table.csv:1:3: Unknown parameter 'regimn'. Did you mean 'regimen'?",
                        "Cell B2 (price): It is empty. Type a value, or 'default'",
                        "Cell A3 (scenario): 'a' is repeated; it first stands on line 2.",
                        "table.csv:3:2: price must be a number of 0 or more",
                        "Cell A4 (scenario): It is empty.");
    }

    @Test
    void setReadsTheValuesThatACalibrationWrites() {
        Study study = study(
                "set: table.csv",
                "parameter,value,from,to,basis\nprice,12.5,0,20,calibrated\nregimen,new,,,calibrated\n");
        assertThat(input(study, 0, "price")).isEqualTo(12.5);
        assertThat(input(study, 0, "regimen")).isEqualTo(1);
    }

    @Test
    void findsAModelByNameOrByPath(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("bundled/clinic")).resolve("model.yaml"), Clinic.TEXT);
        Path file = Files.createDirectory(folder.resolve("my work")).resolve("study.yaml");
        ModelResolver models = ModelResolver.local(ModelCatalog.in(folder.resolve("bundled")), file);
        for (String reference : new String[] {"clinic", "../bundled/clinic", "..\\bundled\\clinic\\model.yaml"}) {
            Files.writeString(file, "model: " + reference);
            assertThat(Analyses.readStudy(FileSource.at(file), models).model().digest())
                    .isEqualTo(Clinic.MODEL.digest());
        }
        Files.writeString(file, "model: clinc\ngird: {}");
        assertThatThrownBy(() -> Analyses.readStudy(FileSource.at(file), models))
                .hasMessageContainingAll("Did you mean 'clinic'?", "'gird'");
    }

    @Test
    void checkingAModelChecksItsDistributions(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.yaml"),
                Clinic.TEXT
                        .replace("beta(sd: 0.02)", "beta(sd: 0.4)")
                        .replace("whole: true", "whole: true, uncertainty: \"normal(sd: 1)\""));
        assertThatThrownBy(() -> ModelCheck.read(FileSource.at(file)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "model.yaml:11:", "cannot have a distribution", "model.yaml:13:", "has an sd below 0.3");
    }
}
