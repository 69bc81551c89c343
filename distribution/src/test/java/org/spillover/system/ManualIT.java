package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The manual's code does what the manual says. */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: title=\"(.+?)\")?\n(.*?)^```$");
    private static final String[] MEDICARE_BILLIONS = {"-7.1", "-15.5"};

    private static String study;

    /** @param file where the reader saves it; null for commands and their output */
    private record Block(String language, String file, String text) {}

    private static List<Block> blocksOf(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Archive.home().resolve("docs").resolve(page)))
                .results()
                .map(found -> new Block(found.group(1), found.group(2), found.group(3)))
                .toList();
    }

    private static String snippet(String language) throws IOException {
        return blocksOf("reference/loading-results.md").stream()
                .filter(block -> block.language().equals(language))
                .findFirst()
                .orElseThrow()
                .text();
    }

    @BeforeAll
    static void submitAsThePageSays() throws IOException {
        String script =
                snippet("sh").replace("http://127.0.0.1:8080", Up.shared().url().toString());
        Path folder = Archive.newFolder("loading");
        Files.createSymbolicLink(folder.resolve("models"), Archive.home().resolve("models"));

        study = Finished.run(
                        Up.shared().aim(Archive.shell(script + "echo $STUDY")).directory(folder.toFile()))
                .success()
                .strip();

        assertThat(folder.resolve("totals.csv")).content().startsWith("scenario,horizon,payer,measure,value,delta");
    }

    @Test
    void theTutorialPrintsWhatItShows() throws IOException {
        Path folder = Archive.newFolder("tutorial");
        String printed = "";
        int compared = 0;

        for (Block block : blocksOf("guides/tutorial.md")) {
            if (block.file() != null) {
                Files.writeString(folder.resolve(block.file()), block.text());
            } else if (block.language().equals("sh")) {
                printed = Finished.run(
                                Up.shared().aim(Archive.shell(block.text())).directory(folder.toFile()))
                        .success();
            } else {
                assertThat(printed).contains(block.text());
                compared++;
            }
        }

        assertThat(compared).isPositive();
        assertThat(folder.resolve("results.xlsx")).isNotEmptyFile();
    }

    @Test
    void pythonLoadsTheTotals() throws IOException {
        // A system's packages go to its own Python, which need not be the first on the path.
        Optional<String> python = Stream.of("python3", "/usr/bin/python3")
                .filter(candidate -> succeeds(candidate + " -c 'import pandas'"))
                .findFirst();
        assumeTrue(python.isPresent() || System.getenv("CI") != null, "pandas is not installed");

        assertThat(interpret(python.orElseThrow(), snippet("python"))).contains(MEDICARE_BILLIONS);
    }

    @Test
    void rLoadsTheTotals() throws IOException {
        assumeTrue(succeeds("command -v Rscript"), "R is not installed");

        assertThat(interpret("Rscript", snippet("r"))).contains(MEDICARE_BILLIONS);
    }

    @Test
    void sqlReadsTheTotals() throws Exception {
        List<String> rows = new ArrayList<>();
        try (Connection database = Up.shared().database();
                Statement statement = database.createStatement();
                ResultSet result = statement.executeQuery(snippet("sql").replace(":'study'", "'" + study + "'"))) {
            while (result.next()) {
                rows.add(result.getString("scenario") + " " + Math.round(100 * result.getDouble("billions")));
            }
        }

        assertThat(rows).containsExactly("F0-F4 -1558", "F2-F4 -711", "F3-F4 0");
    }

    private static boolean succeeds(String script) {
        return Finished.run(Archive.shell(script)).status() == 0;
    }

    private static String interpret(String interpreter, String program) throws IOException {
        Path file = Files.writeString(Archive.newFolder("snippet").resolve("snippet"), program);
        ProcessBuilder command = Up.shared().aim(new ProcessBuilder(interpreter, file.toString()));
        command.environment().put("STUDY", study);
        command.environment().merge("no_proxy", "127.0.0.1", (others, loopback) -> others + "," + loopback);
        return Finished.run(command).success();
    }
}
