package org.spillover.system;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Spillover as a user installs it: the built archive, unpacked once outside the checkout in a folder with a space. */
public final class Archive {
    static final Path ZIP = Path.of(System.getProperty("spillover.archive"));
    private static final Path SCRATCH = scratch();
    private static final Path HOME = unpack(ZIP, SCRATCH);

    private Archive() {}

    /** The folder that holds the launcher, {@code models} and {@code docs}. */
    public static Path home() {
        return HOME;
    }

    public static Path mainExample() {
        return HOME.resolve("models/payer-spillover-published/studies/main.yaml");
    }

    /** An empty folder that lasts as long as the tests, and that every user can reach. */
    public static Path newFolder(String name) {
        try {
            return open(Files.createTempDirectory(SCRATCH, name + " "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The launcher with these arguments, in {@link #shell}'s surroundings. */
    public static ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(HOME.resolve("spillover").toString()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return surround(new ProcessBuilder(words));
    }

    public static Finished run(Object... arguments) {
        return Finished.run(command(arguments));
    }

    /** A script that stops at its first failure, with the launcher on its path, in the ASCII locale. */
    public static ProcessBuilder shell(String script) {
        return surround(new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script));
    }

    private static ProcessBuilder surround(ProcessBuilder command) {
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(name -> name.startsWith("SPILLOVER_") || name.endsWith("JAVA_TOOL_OPTIONS"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("LC_ALL", "C");
        environment.merge("PATH", HOME.toString(), (path, home) -> home + ":" + path);
        return command.directory(HOME.toFile());
    }

    private static Path scratch() {
        try {
            Path folder = open(Files.createTempDirectory("spillover test "));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                Up.stopAll();
                delete(folder);
            }));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path open(Path folder) throws IOException {
        return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    static Path zipFor(String platform) {
        return ZIP.resolveSibling(ZIP.getFileName().toString().replace(".zip", "-" + platform + ".zip"));
    }

    /** Returns the new installation's home. */
    static Path unpack(Path zip, Path folder) {
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(archive.getPath("spillover"))) {
            for (Path entry : entries.toList()) {
                Path file = Files.copy(entry, folder.resolve(entry.toString()), COPY_ATTRIBUTES);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
            return folder.resolve("spillover");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
