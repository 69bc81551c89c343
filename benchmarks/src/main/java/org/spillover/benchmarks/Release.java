package org.spillover.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Release 0.1, to be timed beside this checkout. */
public final class Release {
    private static final String COMMIT = "542d65a";
    private static final Path SOURCES = Path.of("benchmarks/target/release");

    private Release() {}

    /** Its unpacked archive: the one that {@code SPILLOVER_RELEASE} names, or else one built from its commit. */
    public static Path home() throws IOException, InterruptedException {
        String given = System.getenv("SPILLOVER_RELEASE");
        if (given != null) {
            return Path.of(given);
        }
        Path launcher = SOURCES.resolve("spillover");
        if (!Files.exists(launcher)) {
            Files.createDirectories(SOURCES);
            String archive = SOURCES + ".tar";
            Launch.of(List.of("git", "archive", "--output", archive, COMMIT)).succeeded();
            Launch.of(List.of("tar", "-xf", archive, "-C", SOURCES.toString())).succeeded();
        }
        // A checkout's launcher builds it when it must.
        Launch.of(List.of("env", "SPILLOVER_SKIP_BUILD=", launcher.toString(), "--version"))
                .succeeded();
        return SOURCES.resolve("distribution/target/unpacked/spillover");
    }
}
