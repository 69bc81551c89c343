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
    static Build current() {
        return new Build(Build.class.getClassLoader(), "org.spillover.core.run.StudyRunner", Path.of("models"));
    }

    static Build release() throws IOException, InterruptedException {
        Path home = Release.home();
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
