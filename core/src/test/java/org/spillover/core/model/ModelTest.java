package org.spillover.core.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;

class ModelTest {
    private static final String MODEL = """
            cycle: 1 year
            duration: 4 years
            report: {horizons: [2], discount: 3%}
            dimensions: {stage: [early, late]}
            states: {well: {}, ill: {by: [stage]}, dead: {absorbing: true}}
            parameters:
              onset: {value: 0.1, min: 0, max: 1}
              cost: {by: stage, value: {early: 1, late: 2}}
            start: {well: 100}
            steps:
              year:
                - {from: well, to: ill, set: {stage: early}, probability: onset}
                - {from: ill, to: dead, probability: 0.5}
            measures:
              care: {kind: cost, per_year: {ill: cost}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            duration: 4 years   | durtion: 4 years      | 2  | Unknown key 'durtion'. Did you mean 'duration'?
            4 years             | 30 moons              | 2  | Expected a length of time
            4 years             | 1e5 years             | 2  | SPILLOVER_MAX_CYCLES
            1 year              | yearly                | 1  | Expected a length of time
            [2]                 | [5]                   | 3  | past the model's end, at 4 years
            3%                  | 3                     | 3  | Did you mean 3%?
            [early, late]       | [early, early]        | 4  | 'early' is repeated
            by: [stage]         | by: [stag]            | 5  | Did you mean 'stage'?
            value: 0.1          | value: 1.1            | 7  | onset must be a number from 0 to 1, but is 1.1
            onset: {            | year: {               | 7  | 'year' has a meaning of its own
            `, late: 2`         | ``                    | 8  | 'cost' has no value for stage late
            late: 2             | any: 2                | 8  | repeats or overlaps
            start: {well        | start: {ill           | 9  | People who enter 'ill' need a stage
            `set: {stage: early}, ` | ``                | 12 | People who enter 'ill' need a stage
            probability: onset  | probability: cost     | 12 | varies by stage, which people in 'well' do not have
            probability: 0.5    | probability: min(1, 2) | 13 | a value with a comma needs quotes
            `from: ill, to: dead` | `from: dead, to: well` | 13 | Nobody leaves 'dead'
            probability: 0.5    | `probability: 0.5, rate: 1` | 13 | only one of
            probability: 0.5    | `earns: {cars: 1}`    | 13 | Unknown measure 'cars'. Did you mean 'care'?
            {ill: cost}         | {dead: 1}             | 15 | earn nothing
            kind: cost          | kind: costs           | 15 | Did you mean 'cost'?
            """)
    void aMistakeIsLocated(String right, String wrong, int line, String cause) {
        assertThat(MODEL).contains(right);
        assertThatThrownBy(() -> Run.model(MODEL.replace(right, wrong)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems()).anySatisfy(problem -> {
                            assertThat(problem.place().line()).isEqualTo(line);
                            assertThat(problem.cause()).contains(cause);
                        }));
    }

    @Test
    void allErrorsComeAtOnceAndEachOnlyOnce() {
        String broken = MODEL.replace("1 year", "often")
                .replace("value: 0.1", "value: ten")
                .replace("to: dead", "to: ded")
                .replace("ill: cost", "ill: cots");
        assertThatThrownBy(() -> Run.model(broken))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems())
                                .extracting(problem -> problem.place().line())
                                .containsExactly(1, 7, 13, 15));
    }

    @Test
    void aBadSettingHidesNoOtherError() {
        String broken = MODEL.replace("1 year", "often")
                        .replace("3%", "3")
                        .replace("max: 1", "max: 1, uncertainty: 'beta(sd: 0.4)'")
                        .replace("to: dead", "to: ded")
                + "discount_at: midle\ntitle: [a, b]\ncounting: {weights: [1, 1, 1, 1, 0]}";
        assertThat(linesAtFault(broken)).containsExactly(1, 3, 7, 13, 16, 17);
    }

    @Test
    void aCorrelationOfAnUnreadableParameterIsNoSecondError() {
        String correlated = MODEL.replace("value: 0.1, min: 0, max: 1", "value: 0.1, uncertainty: 'normal(sd: 0.01)'")
                        .replace("by: stage,", "by: stage, uncertainty: 'normal(sd: 0.1)',")
                + "correlations: [{between: [onset, cost.late], correlation: 2}]";
        assertThat(linesAtFault(correlated.replace("value: 0.1", "value: ten"))).containsExactly(7);
        assertThat(linesAtFault(correlated.replace("to: dead", "to: ded"))).containsExactly(13, 16);
    }

    private static List<Integer> linesAtFault(String model) {
        return catchThrowableOfType(BadInputException.class, () -> Run.model(model)).problems().stream()
                .map(problem -> problem.place().line())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {ill: cost}  | {ill: "min(cost,5,000)"}                 | '5,000' is read as two numbers
            {ill: cost}  | {ill: "max(0, cost - 1,5)"}              | '1,5' is read as two numbers
            {ill: cost}  | {ill: "cost * if(cost>1,100,0)"}         |
            {ill: cost}  | {ill: cost * index(late)}                | 'late' has different positions
            {ill: cost}  | {ill: cost * index(stage) * index(soon)} |
            value: soon  | value: soon, min: late                   | 'min' has no effect here
            """)
    void warnsOfWhatMayNotMeanWhatItSays(String plain, String doubtful, String warning) {
        String model = MODEL.replace("  cost: {", "  test: {one_of: [late, soon], value: soon}\n  cost: {")
                .replace("probability: 0.5", "probability: test == soon");
        assertThat(model).contains(plain);
        List<Problem> warnings = Run.model(model.replace(plain, doubtful)).warnings();
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @Test
    void aDotInALevelDoesNotStartAnotherKey() {
        Model model = Run.model("""
                dimensions: {dose: [1, 1.5], weeks: [5, 8]}
                states: {well: {}}
                parameters:
                  price: {by: dose, value: {1: 10, 1.5: 15}}
                  cure: {by: [dose, weeks], value: {1: {5: 0.1, 8: 0.2}, 1.5: {5: 0.3, 8: 0.4}}}
                start: {well: 1}
                steps: {}
                """);
        Place study = Place.of("study");
        assertThat(model.inputsNamed("price.1", study)).extracting(Input::value).containsExactly(10.0);
        assertThat(model.inputsNamed("cure.1", study)).extracting(Input::value).containsExactly(0.1, 0.2);
        assertThat(model.inputsNamed("cure.1.5.8", study))
                .extracting(Input::value)
                .containsExactly(0.4);
    }

    @Test
    void warnsOfWhatIsNeverUsed() {
        assertThat(Run.model(MODEL).warnings()).isEmpty();
        assertThat(Run.model(MODEL.replace("probability: onset", "probability: 0.1")
                                .replace("to: dead", "to: well"))
                        .warnings())
                .extracting(Problem::cause)
                .containsExactly("Nobody can reach the state 'dead'.", "Nothing uses the parameter 'onset'.");
    }

    @Test
    void aNameMeansAllTheEntriesBelowIt() {
        Model model = Run.model(MODEL);
        assertThat(model.inputsNamed("cost", Place.of("study")))
                .extracting(Input::name)
                .containsExactly("cost.early", "cost.late");
        assertThatThrownBy(() -> model.inputsNamed("cost.lat", Place.of("study")))
                .hasMessageContaining("Did you mean 'cost.late'?");
    }

    @Test
    void anExtensionChangesItsBaseAndTravelsWithIt(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("base"));
        Files.createDirectories(folder.resolve("more"));
        Files.writeString(folder.resolve("base/cost.csv"), "stage,value\nearly,3\nlate,4\n");
        Files.writeString(
                folder.resolve("base/model.yaml"),
                MODEL.replace("by: stage, value: {early: 1, late: 2}", "table: cost.csv"));
        Path file = Files.writeString(folder.resolve("more/model.yaml"), """
                extends: ../base/model.yaml
                parameters: {onset: 0.2}
                steps:
                  accidents: {before: year, flows: [{from: well, to: dead, probability: 0.5}]}
                """);
        Model model = ModelReader.read(FileSource.at(file));
        assertThat(model.steps()).extracting(Step::name).containsExactly("accidents", "year");
        assertThat(Run.of(model, Map.of()).earned(2, "care")).isEqualTo(30);
        assertThat(ModelReader.read(model.files()).digest()).isEqualTo(model.digest());

        Files.writeString(folder.resolve("base/cost.csv"), "stage,value\nearly,3\nlate,5\n");
        assertThat(ModelReader.read(FileSource.at(file)).digest()).isNotEqualTo(model.digest());
    }

    @Test
    void anUploadCannotReadTheDisk(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("cost.csv"), "stage,value\nearly,3\nlate,4\n");
        for (String text : new String[] {
            MODEL.replace("by: stage, value: {early: 1, late: 2}", "table: '" + table + "'"), "extends: '" + table + "'"
        }) {
            assertThatThrownBy(() -> ModelReader.read(Bundle.of("upload", text.getBytes(UTF_8), Map.of())))
                    .hasMessageContaining("is not among the uploaded files");
        }
    }

    @Test
    void anUploadExtendsABundledModelByNameAndCarriesItsFiles(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("base"));
        Files.writeString(folder.resolve("base/cost.csv"), "stage,value\nearly,3\nlate,4\n");
        Files.writeString(
                folder.resolve("base/model.yaml"),
                MODEL.replace("by: stage, value: {early: 1, late: 2}", "table: cost.csv"));
        Files.writeString(folder.resolve("outside.csv"), "stage,value\nearly,3\nlate,4\n");
        Function<String, Model> upload = text ->
                ModelReader.read(ModelCatalog.in(folder).behind(Bundle.of("upload", text.getBytes(UTF_8), Map.of())));

        Model model = upload.apply("{extends: base, drop: {parameters: [onset]}, formulas: {onset: 0.1 * cycle}}");
        assertThat(model.parameters()).extracting(Parameter::name).containsExactly("cost");
        assertThat(ModelReader.read(model.files()).digest()).isEqualTo(model.digest());
        assertThatThrownBy(() -> upload.apply("extends: bas")).hasMessageContaining("Did you mean 'base'?");
        assertThatThrownBy(() -> upload.apply("{extends: base, drop: {parameters: [onsett]}}"))
                .hasMessageContaining("Did you mean 'onset'?");
        assertThatThrownBy(() ->
                        upload.apply("{extends: base, parameters: {cost: {table: 'bundled:base/../outside.csv'}}}"))
                .hasMessageContaining("Unknown bundled model");
    }

    @Test
    void aMeasureSaysWhichWayIsBetter() {
        Model model = Run.model(MODEL.replace("kind: cost", "kind: cost, better: lower"));
        assertThat(model.measures().get(0).better()).contains(Better.LOWER);
    }
}
