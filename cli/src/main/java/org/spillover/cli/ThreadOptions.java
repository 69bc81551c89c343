package org.spillover.cli;

import picocli.CommandLine.Option;

final class ThreadOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = WholeNumber.Threads.class,
            description = "One for each core if absent. The results are the same for any number.")
    int count = Runtime.getRuntime().availableProcessors();
}
