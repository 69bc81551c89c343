package org.spillover.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A command that has run to its end. */
public record Finished(int status, String out, String err) {

    public static Finished run(ProcessBuilder command) {
        try {
            Path folder = Archive.newFolder("output");
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(Up.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroy();
                throw new AssertionError(command.command() + " did not end:\n" + text(err));
            }
            return new Finished(process.exitValue(), text(out), text(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The standard output of a command that must have succeeded. */
    public String success() {
        assertThat(status).as("exit status, after:%n%s", err).isZero();
        return out;
    }

    /** The standard error of a command that must have failed in this way, with no results and no stack trace. */
    public String failure(int expectedStatus) {
        assertThat(status).as("exit status, after:%n%s", err).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }
}
