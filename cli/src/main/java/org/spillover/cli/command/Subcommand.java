package org.spillover.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.spillover.cli.terminal.Console;
import picocli.CommandLine.ParentCommand;

/** A command, which either succeeds or throws what {@link Failure} can explain. */
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private Supplier<Surroundings> parent;

    protected abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return 0;
    }

    protected final Surroundings surroundings() {
        return parent.get();
    }

    protected final Console console() {
        return surroundings().console();
    }
}
