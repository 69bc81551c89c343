package org.spillover.benchmarks;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The engine of this checkout or of release 0.1, each with its own models, so that one process can time them by turns.
 *
 * @param runner the name of its {@code StudyRunner}
 */
record Build(ClassLoader classes, String runner, Path models) {
    private static final String RELEASE_COMMIT = "542d65a";
    private static final Path RELEASE_SOURCES = Path.of("benchmarks/target/release");

    static Build current() {
        return new Build(Build.class.getClassLoader(), "org.spillover.core.run.StudyRunner", Path.of("models"));
    }

    /** From the unpacked archive that {@code SPILLOVER_RELEASE} names, or else built from its commit. */
    static Build release() throws IOException, InterruptedException {
        String given = System.getenv("SPILLOVER_RELEASE");
        Path home = given == null ? builtRelease() : Path.of(given);
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("lib/cli"))) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                jars.add(jar.toUri().toURL());
            }
        }
        return new Build(
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()),
                "org.spillover.core.study.StudyRunner",
                home.resolve("models"));
    }

    /** A checkout's launcher builds it when it must. */
    private static Path builtRelease() throws IOException, InterruptedException {
        Path launcher = RELEASE_SOURCES.resolve("spillover");
        if (!Files.exists(launcher)) {
            Files.createDirectories(RELEASE_SOURCES);
            String archive = RELEASE_SOURCES + ".tar";
            Launch.of(List.of("git", "archive", "--output", archive, RELEASE_COMMIT))
                    .succeeded();
            Launch.of(List.of("tar", "-xf", archive, "-C", RELEASE_SOURCES.toString()))
                    .succeeded();
        }
        Launch.of(List.of(launcher.toString(), "--version")).succeeded();
        return RELEASE_SOURCES.resolve("distribution/target/unpacked/spillover");
    }

    /** Each call makes the study's next runs, so that no run is made twice and none can be remembered. */
    Runnable nextRuns(String studyFile, int runs) throws ReflectiveOperationException {
        Class<?> localStudy = classes.loadClass("org.spillover.core.LocalStudy");
        Object opened = localStudy
                .getMethod("open", Path.class, Path.class, int.class)
                .invoke(null, Path.of(studyFile), models, 1);
        Field study = localStudy.getDeclaredField("study");
        study.setAccessible(true);
        Class<?> studyRunner = classes.loadClass(runner);
        Object kept = studyRunner.getMethod("of", study.getType()).invoke(null, study.get(opened));
        Method run = studyRunner.getMethod("run", long.class, int.class);
        return new Runnable() {
            private long next;

            @Override
            public void run() {
                try {
                    run.invoke(kept, next, runs);
                    next += runs;
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("Run " + next + " of " + studyFile + " was not made", e);
                }
            }
        };
    }
}
