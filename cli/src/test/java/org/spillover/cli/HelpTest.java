package org.spillover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class HelpTest {

    static List<String> commands() {
        return Spillover.COMMANDS.stream()
                .map(command -> command.getAnnotation(Command.class).name())
                .toList();
    }

    @Test
    void withNoArgumentsEveryCommandIsListed() {
        assertThat(Outcome.of().success())
                .contains(commands().stream().map(name -> "\n  " + name + " ").toList());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasExamplesAndIsInTheManualWithAllItsOptions(String command) throws IOException {
        String help = Outcome.of(command, "--help").success();
        String manual = Files.readString(Path.of("../docs/reference/commands.md"));

        assertThat(help)
                .startsWith("Usage: spillover " + command)
                .containsPattern("Examples:\\R.*spillover " + command);
        assertThat(manual).contains("`" + command);
        assertThat(Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group))
                .allSatisfy(option -> assertThat(manual).contains(option));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            analyze x.csv            | Unknown command 'analyze'. Did you mean 'analyse'?
            run s.yaml --formt csv   | Unknown option '--formt'. Did you mean '--format'?
            run                      | Missing required parameter: 'STUDY'
            run my study.yaml        | 'study.yaml' is one argument too many.
            run s.yaml --threads 0   | '0' is not a whole number from 1 to 1024.
            up --port 70000          | '70000' is not a whole number from 0 to 65535.
            up --workers two         | 'two' is not a whole number from 1 to 32.
            """)
    void aMistakeOnTheCommandLineIsBadInput(String line, String message) {
        assertThat(Outcome.of((Object[]) line.split(" ")).failure(2)).contains(message, "--help`.");
    }
}
