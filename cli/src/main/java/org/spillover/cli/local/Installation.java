package org.spillover.cli.local;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The unpacked archive, as laid out by {@code distribution/src/main/assembly.xml}. */
public record Installation(Path home, Path models) {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** The one that holds this code, in {@code lib/cli/spillover-cli.jar}. */
    public static Installation current() {
        Path home = codeSource().resolve("../../..").normalize();
        String models = System.getenv("SPILLOVER_MODELS_DIR");
        return new Installation(home, models == null || models.isBlank() ? home.resolve("models") : Path.of(models));
    }

    private static Path codeSource() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The class path is not on disk", e);
        }
    }

    public Path mainExample() {
        return models.resolve("payer-spillover/studies/main.yaml");
    }

    Path library(String name) {
        return home.resolve("lib").resolve(name);
    }

    /** The command for a JVM of this Java, whose life is the supervisor's to end and to renew. */
    static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>();
        if (!WINDOWS) {
            // Ctrl-C reaches every process of a terminal at once, but the services must stop before their broker.
            command.addAll(List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xms64m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
