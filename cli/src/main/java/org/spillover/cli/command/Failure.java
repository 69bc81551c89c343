package org.spillover.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.spillover.cli.local.StartupException;
import org.spillover.cli.remote.ServerException;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Problem;
import org.spillover.core.input.Suggestion;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told when a command fails, and the exit status. Never a stack trace. */
public record Failure(int status, List<String> lines) {
    public static final int BAD_INPUT = 2;
    public static final int OTHER = 1;

    private Failure(int status, String message) {
        this(status, message.lines().toList());
    }

    public static Failure of(Throwable thrown) {
        String message = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
        if (thrown instanceof BadInputException e) {
            return new Failure(
                    BAD_INPUT, e.problems().stream().map(Problem::toString).toList());
        }
        if (thrown instanceof ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            return new Failure(BAD_INPUT, List.of(misuse(e, message), "See `" + command + " --help`."));
        }
        if (thrown instanceof RunFailedException) {
            // The engine fails a run only for what the model and the study say, such as a probability above 1.
            return new Failure(BAD_INPUT, message);
        }
        if (thrown instanceof CommandException e) {
            return new Failure(e.status(), message);
        }
        if (thrown instanceof StartupException || thrown instanceof ServerException) {
            return new Failure(OTHER, message);
        }
        if ((thrown instanceof UncheckedIOException || thrown instanceof CompletionException)
                && thrown.getCause() != null) {
            return of(thrown.getCause());
        }
        if (thrown instanceof IOException e) {
            // A reader such as `head` has had all that it wants.
            return message.contains("Broken pipe") ? new Failure(OTHER, List.of()) : new Failure(OTHER, trouble(e));
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure(OTHER, "Out of memory. Allow more, for example with SPILLOVER_JAVA_OPTS=-Xmx8g.");
        }
        return new Failure(
                OTHER, "This is a fault in Spillover: " + thrown + "\nSet SPILLOVER_DEBUG=1 to see where it arose.");
    }

    private static String misuse(ParameterException e, String message) {
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            CommandLine command = e.getCommandLine();
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                return Suggestion.unknown(
                        "option", word, command.getCommandSpec().optionsMap().keySet());
            }
            return command.getSubcommands().isEmpty()
                    ? "'" + word + "' is one argument too many. Put quotes round a name that holds a space."
                    : Suggestion.unknown(
                            "command", word, command.getSubcommands().keySet());
        }
        return message;
    }

    private static String trouble(IOException e) {
        if (e instanceof AccessDeniedException denied) {
            return "You have no permission to use " + denied.getFile() + ".";
        }
        if (e instanceof NoSuchFileException missing) {
            return "There is no file or folder " + missing.getFile() + ".";
        }
        if (e instanceof FileAlreadyExistsException present) {
            return "The file " + present.getFile() + " is in the way.";
        }
        return "Reading or writing failed: " + e.getMessage();
    }
}
