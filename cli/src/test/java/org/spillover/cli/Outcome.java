package org.spillover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.cli.command.Surroundings;
import org.spillover.cli.local.Installation;
import org.spillover.cli.terminal.Console;

/** What a command printed, run in this process on the checkout's models. */
record Outcome(int status, String out, String err) {
    static final Installation CHECKOUT = new Installation(Path.of(".."), Path.of("../models"));

    static Outcome of(Object... arguments) {
        return in(CHECKOUT, Map.of(), arguments);
    }

    static Outcome in(Installation installation, Map<String, String> environment, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(out, new PrintStream(err, true, UTF_8), false, false);
        int status = new Spillover(new Surroundings(console, installation, environment))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    String success() {
        assertThat(status).as("exit status, after:%n%s", err).isZero();
        return out;
    }

    /** The message of a failure, which prints no results and no stack trace. */
    String failure(int expectedStatus) {
        assertThat(status).as("exit status, after:%n%s", err).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }
}
