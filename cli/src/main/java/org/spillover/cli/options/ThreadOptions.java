package org.spillover.cli.options;

import picocli.CommandLine.Option;

/** How many threads work in this process. */
public final class ThreadOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = WholeNumber.Threads.class,
            description = "One for each core if absent. The results are the same for any number.")
    int count = Runtime.getRuntime().availableProcessors();

    public int count() {
        return count;
    }
}
