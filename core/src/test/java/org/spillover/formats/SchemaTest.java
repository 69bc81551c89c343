package org.spillover.formats;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.formats.Samples.CALIBRATION;
import static org.spillover.formats.Samples.CLEAN;
import static org.spillover.formats.Samples.DECISIONS;
import static org.spillover.formats.Samples.MODEL;
import static org.spillover.formats.Samples.STUDY;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.BadInputException;
import org.spillover.core.model.Model;

/** Holds the schemas to the bundled files, and to the keys that the readers really take. */
class SchemaTest {
    private static final Path SCHEMAS = Path.of("../schemas").toAbsolutePath().normalize();
    private static final JsonSchema MODEL_SCHEMA = schema("model");
    private static final JsonSchema STUDY_SCHEMA = schema("study");
    private static final Model SAMPLE_MODEL = CLEAN.model();

    static List<Path> bundledFiles() throws IOException {
        return filesIn(Path.of("../models"), ".yaml").stream()
                .filter(file -> !file.endsWith("published.yaml"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("bundledFiles")
    void everyBundledFileFitsItsSchema(Path file) throws IOException {
        JsonNode tree = Trees.parse(Files.readString(file));

        assertThat((tree.has("model") ? STUDY_SCHEMA : MODEL_SCHEMA).validate(tree))
                .isEmpty();
    }

    @Test
    void theSamplesFitTheirSchemas() {
        for (String sample : List.of(MODEL, STUDY, CALIBRATION, DECISIONS)) {
            assertThat(schemaOf(sample).validate(Trees.parse(CLEAN.text(sample))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid: {first_year: {from: 1, to: 4}}",
                "calibrate: {parameters: {first_year: [1, 3], last_year: {from: 1, to: 5, steps: 3}}, targets: {}}"
            })
    void theFormsForWholeNumbersFit(String section) {
        assertThat(STUDY_SCHEMA.validate(Trees.parse("model: any\n" + section))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "model.yaml, /cycle, yearly",
        "model.yaml, /parameters/onset/basis, guessed",
        "model.yaml, /parameters/onset/table, also.csv",
        "model.yaml, /steps/deaths/0/probabilty, 0.1",
        "model.yaml, /measures/drugs/kind, price",
        "study.yaml, /report/discount, three",
        "study.yaml, /tornado, every",
        "study.yaml, /scenario, Today"
    })
    void aMistakeDoesNotFit(String sample, String place, String value) {
        JsonNode wrong =
                Trees.with(Trees.parse(CLEAN.text(sample)), JsonPointer.compile(place), TextNode.valueOf(value));

        assertThat(schemaOf(sample).validate(wrong)).isNotEmpty();
    }

    /** Offers a reader every word in its own source as a key, and sees which it does not call unknown. */
    @ParameterizedTest
    @CsvSource({
        "model.yaml, '', model, ''",
        "model.yaml, /counting, model, /definitions/counting/anyOf/1",
        "model.yaml, /report, model, /definitions/report",
        "model.yaml, /report/discount, model, /definitions/report/properties/discount/anyOf/1",
        "model.yaml, /report/discount/costs/0, model, /definitions/discountRate/anyOf/1/items",
        "model.yaml, /dimensions/age, model, /definitions/dimension/anyOf/1",
        "model.yaml, /states/well, model, /definitions/state/anyOf/1",
        "model.yaml, /parameters/onset, model, /definitions/parameter/anyOf/1",
        "model.yaml, /correlations/0, model, /definitions/correlation",
        "model.yaml, /steps/deaths/0, model, /definitions/flow",
        "model.yaml, /steps/birthday, model, /definitions/step/anyOf/1",
        "model.yaml, /measures/drugs, model, /definitions/measure",
        "study.yaml, '', study, ''",
        "study.yaml, /grid/care.F0.private, study, /properties/grid/additionalProperties/anyOf/1",
        "study.yaml, /uncertainty, study, /properties/uncertainty",
        "study.yaml, /report, model, /definitions/report",
        "study.yaml, /outcome, study, /properties/outcome",
        "study.yaml, /threshold, study, /properties/threshold",
        "decisions.yaml, /report/financing/0, model, /definitions/report/properties/financing/items",
        "decisions.yaml, /what_if/Cheap, study, /properties/what_if/additionalProperties",
        "decisions.yaml, /what_if/Cheap/report, study, /properties/what_if/additionalProperties/properties/report",
        "decisions.yaml, /budget_risk/0, study, /properties/budget_risk/items",
        "decisions.yaml, /best, study, /properties/best",
        "decisions.yaml, /best/within/0, study, /properties/best/properties/within/items",
        "decisions.yaml, /incentives/state, study, /properties/incentives/additionalProperties",
        "decisions.yaml, /information, study, /properties/information",
        "decisions.yaml, /information/population, study, /properties/information/properties/population",
        "decisions.yaml, /information/trials/Survey, study, /properties/information/properties/trials/additionalProperties",
        "decisions.yaml, /information/trials/Survey/observes/0, study, /properties/information/properties/trials/additionalProperties/properties/observes/items",
        "decisions.yaml, /information/trials/Survey/cost, study, /properties/information/properties/trials/additionalProperties/properties/cost",
        "calibration.yaml, /calibrate, study, /properties/calibrate",
        "calibration.yaml, /calibrate/parameters/onset, study, /properties/calibrate/properties/parameters/additionalProperties/anyOf/1",
        "calibration.yaml, /calibrate/targets/Ill at the end, study, /properties/calibrate/properties/targets/additionalProperties"
    })
    void theSchemaListsTheKeysThatTheReaderTakes(String sample, String place, String schema, String definition)
            throws IOException {
        Set<String> listed = new TreeSet<>();
        Trees.JSON
                .readTree(SCHEMAS.resolve(schema + ".schema.json").toFile())
                .at(definition + "/properties")
                .fieldNames()
                .forEachRemaining(listed::add);
        if (definition.startsWith("/definitions/step")) {
            // These place a step in the model that is extended, and are gone before the step is read.
            listed.removeAll(List.of("before", "after"));
        }
        JsonNode tree = Trees.parse(CLEAN.text(sample));

        Set<String> taken = Stream.concat(wordsOfTheReaders().stream(), listed.stream())
                .distinct()
                .filter(key -> takes(sample, tree, JsonPointer.compile(place).appendProperty(key)))
                .collect(toCollection(TreeSet::new));

        assertThat(listed).isNotEmpty().isEqualTo(taken);
    }

    private static boolean takes(String sample, JsonNode tree, JsonPointer key) {
        if (!tree.at(key).isMissingNode()) {
            return true;
        }
        Samples changed =
                CLEAN.with(sample, Trees.with(tree, key, TextNode.valueOf("1")).toString());
        try {
            changed.study(sample.equals(MODEL) ? STUDY : sample, sample.equals(MODEL) ? changed.model() : SAMPLE_MODEL);
            return true;
        } catch (BadInputException e) {
            return !e.getMessage().contains("Unknown key '" + key.last().getMatchingProperty() + "'");
        }
    }

    private static Set<String> wordsOfTheReaders() throws IOException {
        Set<String> words = new TreeSet<>();
        Pattern literal = Pattern.compile("\"([a-z_]+)\"");
        for (String reader : List.of("model", "study", "uncertainty", "financing", "analysis")) {
            for (Path source : filesIn(Path.of("src/main/java/org/spillover/core", reader), ".java")) {
                literal.matcher(Files.readString(source)).results().forEach(word -> words.add(word.group(1)));
            }
        }
        return words;
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static JsonSchema schemaOf(String sample) {
        return sample.equals(MODEL) ? MODEL_SCHEMA : STUDY_SCHEMA;
    }

    private static JsonSchema schema(String name) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(SCHEMAS.resolve(name + ".schema.json").toUri());
    }
}
