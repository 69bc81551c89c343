package org.spillover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.cli.command.Failure;

class RunCommandTest {
    @TempDir
    Path folder;

    Path study;

    @BeforeEach
    void writeStarter() {
        Outcome.of("new", folder).success();
        study = folder.resolve("study.yaml");
    }

    private void add(String lines) throws IOException {
        Files.writeString(study, Files.readString(study) + lines + "\n");
    }

    @Test
    void theMainExampleSaysWhatMedicareSaves() {
        Outcome run = Outcome.of("run", Outcome.CHECKOUT.mainExample());

        assertThat(run.success()).contains("-$4.27 billion", "-$10.92 billion");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void csvIsTheTotalsOnAnyNumberOfThreads() throws IOException {
        add("uncertainty: {draws: 500, seed: 1}");

        String csv = Outcome.of("run", study, "--format", "csv", "--threads", 1).success();

        assertThat(csv).startsWith("scenario,horizon,payer,measure,value,delta,");
        assertThat(Outcome.of("run", study, "--format", "csv", "--threads", 3).success())
                .isEqualTo(csv);
    }

    @Test
    void optionsStandInForTheReport() throws IOException {
        String overridden = Outcome.of(
                        "run", study, "--format=csv", "--horizon=5", "--horizon=7", "--discount=5%", "--qaly-value=1e5")
                .success();
        add("report: {horizons: [5, 7], discount: 0.05, qaly_value: 100000}");

        assertThat(Outcome.of("run", study, "--format=csv").success()).isEqualTo(overridden);
    }

    @Test
    void jsonIsAnArrayAndItsProvenanceIsSaidOrIncluded() throws IOException {
        Outcome plain = Outcome.of(
                "run", study, "--format=json", "--scenario=prevention", "--measure=qalys", "-q", "horizon=10");
        JsonNode rows = new ObjectMapper().readTree(plain.success());
        JsonNode book = new ObjectMapper()
                .readTree(Outcome.of("run", study, "--format=json", "--provenance")
                        .success());

        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).get("delta").asDouble()).isPositive();
        assertThat(plain.err())
                .contains("model " + book.at("/provenance/model_digest").textValue());
    }

    @Test
    void theOutputFilesNameChoosesTheFormat() throws IOException {
        Path workbook = folder.resolve("Results.XLSX");

        assertThat(Outcome.of("run", study, "--output", workbook).success()).isEmpty();

        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            assertThat(zip.getEntry("xl/workbook.xml")).isNotNull();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report.pdf  | --threads=1    | will hold plain text, although its name ends in .pdf. For a PDF
            totals.xls  | --threads=1    | The endings that choose a format are
            totals.xlsx | --format=csv   | will hold csv, although its name ends in .xlsx
            totals.html | --table=totals | will hold plain text
            """)
    void aFileThatIsNotWhatItsNameSaysIsWarnedOfOnce(String name, String option, String warning) {
        Outcome run = Outcome.of("run", study, "-o", folder.resolve(name), option);

        run.success();
        assertThat(run.err()).containsOnlyOnce(warning);
    }

    @ParameterizedTest
    @CsvSource({"totals.csv", "summary.txt", "summary", ".summary"})
    void aKnownEndingOrNoneIsNotWarnedOf(String name) {
        assertThat(Outcome.of("run", study, "-o", folder.resolve(name)).err()).isEmpty();
    }

    @Test
    void aReportOfOneTableIsRefused() {
        assertThat(Outcome.of("run", study, "--format=html", "--table=totals").failure(2))
                .contains("every table");
    }

    @Test
    void aFailedRunLeavesTheEarlierOutputFileAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("totals.csv"), "earlier");
        add("grid: {relative_risk: [0.7, 20]}");

        assertThat(Outcome.of("run", study, "-o", output).failure(2)).contains("cycle 1");

        assertThat(output).hasContent("earlier");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedOutputFileStaysPrivateAndALinkToItStaysALink() throws IOException {
        var ownerOnly = PosixFilePermissions.fromString("rw-------");
        Path output = Files.setPosixFilePermissions(Files.createFile(folder.resolve("totals.csv")), ownerOnly);
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), output);

        Outcome.of("run", study, "-o", link).success();

        assertThat(link).isSymbolicLink();
        assertThat(output).content().startsWith("scenario,");
        assertThat(Files.getPosixFilePermissions(output)).isEqualTo(ownerOnly);
    }

    @Test
    void runningOutOfMemoryOnAnotherThreadIsExplained() {
        assertThat(Failure.of(new CompletionException(new OutOfMemoryError())).lines())
                .singleElement()
                .asString()
                .startsWith("Out of memory.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --format=cvs              | Unknown format 'cvs'.
            --table=frontiers         | Did you mean 'frontier'?
            --table=acceptability     | draws
            --discount=3              | 3%
            --horizon=31              | 30
            --scenario=prevension     | Did you mean 'prevention'?
            --query=limit             | Expected NAME=VALUE
            --output=no/such/file.csv | is not a folder that you can write to
            """)
    void aBadOptionIsRefusedWithItsCause(String option, String message) {
        assertThat(Outcome.of("run", study, option).failure(2)).contains(message);
    }

    @Test
    void aMissingFileIsBadInput() {
        assertThat(Outcome.of("run", folder.resolve("none.yaml")).failure(2)).contains("There is no file");
    }

    @Test
    void aNameInAMessageCannotDriveTheTerminal() throws IOException {
        add("set: {\"\\e[2J\": 1}");

        assertThat(Outcome.of("run", study).failure(2)).contains("[2J").doesNotContain("\u001b");
    }

    @Test
    void upRefusesABadStudyBeforeItMakesAnything() throws IOException {
        add("set: {prize: 1}");

        assertThat(Outcome.of("up", study, "--port=0", "--data", folder.resolve("data"))
                        .failure(2))
                .contains("Did you mean 'price'?");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "short, at least 16 characters",
        "assez-long-mais-accentué, ASCII",
        "long-enough-${and}-more, cannot hold",
        "long-enough-$$-and-more, cannot hold"
    })
    void upRefusesABadTokenBeforeItMakesAnything(String token, String cause) {
        Path data = folder.resolve("data");

        Outcome up = Outcome.in(Outcome.CHECKOUT, Map.of("SPILLOVER_TOKEN", token), "up", "--port=0", "--data", data);

        assertThat(up.failure(2)).startsWith("SPILLOVER_TOKEN").contains(cause).doesNotContain(token);
        assertThat(data).doesNotExist();
    }
}
