package org.spillover.cli.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's own programs for this machine, which the installation holds as a tar.xz inside a jar. */
record PostgresPrograms(Path jar, Path folder) {

    /**
     * A kind of machine that Spillover has an archive for.
     *
     * @param archive how that archive's name ends
     * @param build as the name of PostgreSQL's jar has it
     */
    record Platform(String archive, String build) {
        static Platform current() {
            return of(System.getProperty("os.name"), System.getProperty("os.arch"));
        }

        static Platform of(String system, String processor) {
            if (system.startsWith("Mac")) {
                return new Platform("macos", "darwin-amd64"); // Universal programs.
            }
            if (system.startsWith("Windows")) {
                return new Platform("windows", "windows-amd64"); // Windows on ARM emulates them.
            }
            return switch (system + " " + processor) {
                case "Linux amd64" -> new Platform("linux-x64", "linux-amd64");
                case "Linux aarch64" -> new Platform("linux-arm64", "linux-arm64v8");
                default ->
                    throw new StartupException("Spillover has no PostgreSQL for " + system + " on " + processor
                            + ". `spillover run` needs none.");
            };
        }
    }

    static PostgresPrograms locate(Installation installation, Platform platform, Path parent) throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(installation.library("postgres"), "*-" + platform.build() + "-*.jar")) {
            for (Path jar : jars) {
                String name = jar.getFileName().toString();
                String version = name.substring(name.indexOf(platform.build()), name.length() - ".jar".length());
                return new PostgresPrograms(jar, parent.resolve(version));
            }
        }
        throw new StartupException("This copy of Spillover holds PostgreSQL for another kind of machine. `up` needs the"
                + " archive whose name ends in -" + platform.archive() + ".zip. Every other command works as it is.");
    }

    String path(String program) {
        return folder.resolve("bin").resolve(program).toString();
    }

    void unpack() throws IOException {
        DataFolder.makeOnce(folder, draft -> {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                ZipEntry packed = zip.stream()
                        .filter(entry -> entry.getName().endsWith(".txz"))
                        .findFirst()
                        .orElseThrow(() -> new StartupException(jar + " holds no PostgreSQL."));
                extract(
                        new TarArchiveInputStream(
                                new XZInputStream(new BufferedInputStream(zip.getInputStream(packed)))),
                        draft);
            }
        });
    }

    private static void extract(TarArchiveInputStream tar, Path target) throws IOException {
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            Path file = entry.resolveIn(target);
            if (entry.isDirectory()) {
                continue;
            }
            Files.createDirectories(file.getParent());
            if (entry.isSymbolicLink()) {
                Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
            } else if (entry.isLink()) {
                Files.copy(target.resolve(entry.getLinkName()), file);
            } else {
                Files.copy(tar, file);
                DataFolder.permit(file, "rwxr-xr-x");
            }
        }
    }
}
