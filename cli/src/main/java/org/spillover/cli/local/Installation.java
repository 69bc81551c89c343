package org.spillover.cli.local;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The unpacked archive, as laid out by {@code distribution/src/main/layout.xml}. */
public record Installation(Path home, Path models) {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** The one that holds this code, in {@code lib/cli/spillover-cli.jar}. */
    public static Installation current() {
        Installation bundled = bundled();
        String models = System.getenv("SPILLOVER_MODELS_DIR");
        return models == null || models.isBlank() ? bundled : new Installation(bundled.home, Path.of(models));
    }

    /** The same with its own models, whatever the environment says. */
    public static Installation bundled() {
        Path home = codeSource().resolve("../../..").normalize();
        return new Installation(home, home.resolve("models"));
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
        return models.resolve("payer-spillover-published/studies/main.yaml");
    }

    public Path library(String name) {
        return home.resolve("lib").resolve(name);
    }
}
