package org.spillover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spillover.formats.Samples.CALIBRATION;
import static org.spillover.formats.Samples.CLEAN;
import static org.spillover.formats.Samples.DECISIONS;
import static org.spillover.formats.Samples.MODEL;
import static org.spillover.formats.Samples.STUDY;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.imported.Analyse;
import org.spillover.core.imported.Imported;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Problem;
import org.spillover.core.model.Model;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.table.Format;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Whatever a file holds, the outcome is a result, an error with its place, or a run that fails with its reason. For a
 * longer search, set the system properties {@code fuzz.cases} and {@code fuzz.seed}.
 */
class FuzzTest {
    private static final int CASES = Integer.getInteger("fuzz.cases", 300);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final String PLAIN_STUDY = "{name: Plain, model: model.yaml, scenarios: {Only: {}}}";
    private static final Model SAMPLE_MODEL = CLEAN.model();
    private static final List<JsonPointer> EXPRESSIONS = List.of(
                    "/formulas/progression",
                    "/formulas/mortality/well",
                    "/start/0/number",
                    "/start/0/where",
                    "/steps/disease/0/probability",
                    "/steps/disease/1/where",
                    "/steps/disease/1/set/stage",
                    "/steps/disease/2/earns/drugs",
                    "/steps/birthday/when",
                    "/steps/birthday/flows/0/set/age",
                    "/measures/medical/per_year",
                    "/measures/cost_per_case/formula")
            .stream()
            .map(JsonPointer::compile)
            .toList();

    @Test
    void expressions() {
        JsonNode model = Trees.parse(CLEAN.text(MODEL));

        fuzz(
                MODEL,
                damage -> bytes(Trees.with(model, damage.pick(EXPRESSIONS), damage.expression())
                        .toPrettyString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {MODEL, STUDY, CALIBRATION, DECISIONS})
    void structure(String file) {
        JsonNode clean = Trees.parse(CLEAN.text(file));

        fuzz(file, damage -> bytes(damage.ofStructure(clean)));
    }

    @ParameterizedTest
    @ValueSource(strings = {MODEL, STUDY, "care.csv", "scenarios.csv"})
    void text(String file) {
        fuzz(file, damage -> damage.ofText(CLEAN.text(file)));
    }

    @Test
    void resultsMadeElsewhere() {
        String clean = "draw,strategy,cost,effect\n1,A,1200.5,5.25\n1,B,4500,6.1\n2,A,1300,5.2\n2,B,4700,5.2\n";

        fuzz(damage -> damage.ofText(clean), content -> {
            Analyse results = Imported.from("results.csv", content);
            assertThat(results.table("frontier", OptionalDouble.empty()).toList())
                    .isNotEmpty();
            assertThat(results.table("acceptability", OptionalDouble.of(2e4)).toList())
                    .isNotEmpty();
        });
    }

    @Test
    void workbooks() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Scenarios");
            sheet.value(0, 0, "scenario");
            sheet.value(0, 1, "price");
            sheet.value(1, 0, "Today");
            sheet.value(1, 1, 800.5);
        }

        fuzz("scenarios.csv", damage -> damage.ofBytes(bytes.toByteArray()));
    }

    @ParameterizedTest
    @CsvSource({
        "(, )",
        "-, ''",
        "'not ', ''",
        "'1 + ', ''",
        "'2 ^ ', ''",
        "abs(, )",
        "'life_table[age: ', ]",
        "'1 in [', ]"
    })
    void anExpressionTooDeepForTheStackIsRefused(String before, String after) {
        JsonNode deep = TextNode.valueOf(before.repeat(50_000) + "1" + after.repeat(50_000));
        String model = Trees.with(Trees.parse(CLEAN.text(MODEL)), EXPRESSIONS.get(0), deep)
                .toString();

        assertThatThrownBy(() -> use(MODEL, CLEAN.with(MODEL, model)))
                .hasMessageContaining("SPILLOVER_MAX_EXPRESSION_DEPTH");
    }

    private static void fuzz(String file, Function<Mutations, byte[]> damaged) {
        fuzz(damaged, content -> use(file, CLEAN.with(file, content)));
    }

    private static void fuzz(Function<Mutations, byte[]> damaged, Consumer<byte[]> use) {
        Mutations mutations = new Mutations(SEED);
        Map<String, String> faults = new LinkedHashMap<>();
        int results = 0;
        for (int i = 0; i < CASES; i++) {
            byte[] content = damaged.apply(mutations);
            try {
                use.accept(content);
                results++;
            } catch (BadInputException e) {
                e.problems().stream()
                        .filter(problem -> !isLocated(problem))
                        .forEach(problem -> faults.putIfAbsent("No line: " + problem, new String(content, UTF_8)));
            } catch (RunFailedException e) {
                assertThat(e).message().isNotBlank();
            } catch (RuntimeException | StackOverflowError e) {
                faults.putIfAbsent(e.getClass().getName() + " at " + origin(e), e + "\n" + new String(content, UTF_8));
            }
        }
        assertThat(faults).isEmpty();
        assertThat(results).as("damaged files that still give a result").isBetween(1, CASES - 1);
    }

    /** Reads what the damaged file belongs to, and makes and values its first run. */
    private static void use(String file, Samples samples) {
        Study study = switch (file) {
            case MODEL, "care.csv" -> samples.with(STUDY, PLAIN_STUDY).study(STUDY, samples.model());
            case STUDY, DECISIONS -> samples.study(file, SAMPLE_MODEL);
            default -> samples.study(CALIBRATION, SAMPLE_MODEL);
        };
        Trace trace = StudyRunner.of(study).run(0, 1).get(0);
        Valuation valuation = study.valuation();
        assertThat(valuation.totals(trace, trace)).hasSize(valuation.size());
        if (file.equals(DECISIONS)) {
            summarise(study);
        }
    }

    /** The summary puts the study to each of its analyses. */
    private static void summarise(Study study) {
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            Query firstDraws = Analyses.query(study, Map.of("max_draws", List.of("3")));
            Tables.of(study, runs)
                    .export(TableName.SUMMARY, firstDraws, Format.TABLE)
                    .writeTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only a fault of a whole file has no line. */
    private static boolean isLocated(Problem problem) {
        return problem.place().line() > 0
                || problem.cause().matches("(The file is empty|The workbook is empty|This is not an xlsx workbook).*");
    }

    private static String origin(Throwable fault) {
        return Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.spillover"))
                .findFirst()
                .map(String::valueOf)
                .orElse("an unknown place");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
