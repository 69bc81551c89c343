package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Follows each guide as its reader would, in a folder of its own. A block with a {@code title} is saved under that name.
 * A block of sh, python, r or sql is run. A block of text shows lines that the block before it prints, in their order.
 * Commands whose block says {@code needs="..."} cannot be run here, and only their syntax is checked.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)(?: (title|needs)=\"(.+?)\")?\n(.*?)^```$");
    private static final Path DOCS = Archive.home().resolve("docs");

    private record Block(String language, Optional<String> file, boolean runs, String text) {}

    @TestFactory
    List<DynamicTest> eachGuidePrintsWhatItShows() throws IOException {
        List<Path> pages;
        try (Stream<Path> guides = Files.list(DOCS.resolve("guides"))) {
            pages = new ArrayList<>(guides.sorted().toList());
        }
        assertThat(pages).isNotEmpty();
        pages.add(DOCS.resolve("reference/loading-results.md"));

        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            tests.addAll(stepsOf(page));
        }
        return tests;
    }

    /** A test for each block, so that a missing program skips only the step that needs it. */
    private static List<DynamicTest> stepsOf(Path page) throws IOException {
        List<Block> blocks = blocksOf(page);
        Path folder = Archive.newFolder("guide");
        Files.createSymbolicLink(folder.resolve("models"), Archive.home().resolve("models"));
        Files.createSymbolicLink(folder.resolve("deploy"), Path.of("../deploy").toRealPath());

        List<DynamicTest> steps = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            boolean shown =
                    i + 1 < blocks.size() && blocks.get(i + 1).language().equals("text");
            List<String> expected = shown ? linesOf(blocks.get(++i).text()) : List.of();
            String name = page.getFileName() + ": "
                    + block.file().orElse(block.text().lines().findFirst().orElseThrow());
            steps.add(DynamicTest.dynamicTest(name, () -> {
                List<String> printed = linesOf(follow(block, folder));
                if (shown) {
                    assertThat(printed).as(name).containsSubsequence(expected);
                }
            }));
        }
        return steps;
    }

    private static List<Block> blocksOf(Path page) throws IOException {
        String markdown = Files.readString(page);
        List<Block> blocks = BLOCK.matcher(markdown)
                .results()
                .map(found -> new Block(
                        found.group(1),
                        "title".equals(found.group(2)) ? Optional.of(found.group(3)) : Optional.empty(),
                        found.group(2) == null,
                        found.group(4)))
                .toList();
        assertThat(markdown.lines().filter(line -> line.contains("```")))
                .as("the fences of %s", page)
                .hasSize(2 * blocks.size());
        assertThat(blocks)
                .as("the blocks of %s", page)
                .extracting(Block::language)
                .contains("text");
        return blocks;
    }

    /** A page may leave out rows, and the columns of those that it keeps then need not be as wide. */
    private static List<String> linesOf(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns what the block prints. */
    private static String follow(Block block, Path folder) throws IOException, SQLException {
        if (block.file().isPresent()) {
            Files.writeString(folder.resolve(block.file().get()), block.text());
            return "";
        }
        if (!block.runs()) {
            return Finished.run(new ProcessBuilder("bash", "-n", "-c", block.text()))
                    .success();
        }
        return switch (block.language()) {
            case "sh" -> {
                if (block.text().contains("kubectl")) {
                    program("kubectl", "command -v %s", "kubectl");
                }
                yield run(block.text(), folder);
            }
            // A system's packages go to its own Python, which need not be the first on the path.
            case "python" ->
                interpret(program("pandas", "%s -c 'import pandas'", "python3", "/usr/bin/python3"), block, folder);
            case "r" -> interpret(program("R", "command -v %s", "Rscript"), block, folder);
            case "sql" -> query(block.text());
            default -> throw new AssertionError("Nothing checks this block:\n" + block.text());
        };
    }

    /** The first candidate that passes the probe. With none the step is skipped, unless this is CI. */
    private static String program(String name, String probe, String... candidates) {
        Optional<String> found = Stream.of(candidates)
                .filter(candidate ->
                        Finished.run(Archive.shell(probe.formatted(candidate))).status() == 0)
                .findFirst();
        if (found.isEmpty() && System.getenv("CI") == null) {
            // SkipReasons does not hear of dynamic tests.
            System.out.println("Skipped an example in ManualIT: " + name + " is not installed");
            abort(name + " is not installed");
        }
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }

    private static String interpret(String interpreter, Block block, Path folder) throws IOException {
        Files.writeString(folder.resolve("script"), block.text());
        return run(interpreter + " script", folder);
    }

    private static String run(String script, Path folder) {
        ProcessBuilder command = Up.shared().aim(Archive.shell(script)).directory(folder.toFile());
        command.environment().merge("no_proxy", "127.0.0.1", (others, loopback) -> others + "," + loopback);
        // No guide may reach the cluster of whoever runs the tests.
        command.environment().put("KUBECONFIG", folder.resolve("no-cluster").toString());
        return Finished.run(command).success();
    }

    /** The header and the rows, with psql's bars between the columns. */
    private static String query(String sql) throws SQLException {
        try (Connection database = Up.shared().database();
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            StringJoiner table = new StringJoiner("\n");
            List<String> columns = new ArrayList<>();
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                columns.add(rows.getMetaData().getColumnLabel(column));
            }
            table.add(String.join(" | ", columns));
            while (rows.next()) {
                StringJoiner row = new StringJoiner(" | ");
                for (String column : columns) {
                    row.add(rows.getString(column));
                }
                table.add(row.toString());
            }
            return table.toString();
        }
    }
}
