package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The archive on another Java than the one that built it. */
class SecondJavaIT {
    private static final String VARIABLE = "SPILLOVER_TEST_JDK";

    /** How the JVM's own warnings begin. The parts' loggers put a time first. */
    private static final String WARNING = "(?m)^(WARNING:|OpenJDK .*warning|\\[[^ ]*\\[warning *\\])";

    private final Path folder = Archive.newFolder("second Java");

    private static ProcessBuilder onIt(ProcessBuilder command) {
        command.environment().put("JAVA_HOME", System.getenv(VARIABLE));
        return command;
    }

    @BeforeEach
    void needsASecondJava() {
        assumeFalse(
                System.getenv().getOrDefault(VARIABLE, "").isEmpty(),
                "Set SPILLOVER_TEST_JDK to the folder of a second JDK, such as 25.");
    }

    @Test
    void commandsGiveTheSameResultsAndNoWarning() {
        String script = """
                spillover new model --kind individuals 2>/dev/null
                spillover check model
                spillover run model/study.yaml --format csv
                spillover run model/study.yaml --output results.xlsx
                spillover run model/study.yaml --output report.html
                spillover validate hiv --format csv 2>&1
                rm -r model
                """;

        Finished second = Finished.run(onIt(Archive.shell(script).directory(folder.toFile())));

        assertThat(second.success())
                .isEqualTo(Finished.run(Archive.shell(script).directory(folder.toFile()))
                        .success());
        assertThat(second.err()).isEmpty();
    }

    @Test
    void noPartOfTheSystemLogsAWarningOfJavas() throws IOException {
        Finished up = Finished.run(onIt(Archive.command("up", "--exit", "--port", 0, "--data", folder)));

        assertThat(up.success())
                .endsWith(Archive.run("run", Archive.mainExample()).success());
        assertThat(up.err()).doesNotContainPattern(WARNING);
        try (Stream<Path> logs = Files.list(folder.resolve("logs"))) {
            assertThat(logs.toList())
                    .hasSizeGreaterThanOrEqualTo(5)
                    .allSatisfy(log -> assertThat(Finished.text(log)).doesNotContainPattern(WARNING));
        }
    }
}
