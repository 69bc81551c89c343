package org.spillover.system;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive of each platform, against the one for all platforms, on which the other tests run. */
class ArchivesIT {
    private static final long LARGEST_DOWNLOAD = 200_000_000;

    /** The archive for Windows, in a folder with no space in its path: Java 17 records no class from any other. */
    private static Path other;

    @BeforeAll
    static void unpackAnother(@TempDir Path folder) {
        other = Archive.unpack(Archive.zipFor("windows"), folder);
    }

    @ParameterizedTest
    @CsvSource({"linux-x64, linux-amd64", "linux-arm64, linux-arm64v8", "macos, darwin-amd64", "windows, windows-amd64"
    })
    void eachPlatformGetsEverythingButTheOthersPostgres(String platform, String postgres) throws IOException {
        Map<String, Long> expected = checksums(Archive.ZIP);
        expected.keySet().removeIf(name -> name.matches(".*/postgres/.+") && !name.contains("-" + postgres + "-17."));

        assertThat(checksums(Archive.zipFor(platform))).isEqualTo(expected);
        assertThat(expected.keySet())
                .filteredOn(name -> name.matches(".*/postgres/.+"))
                .hasSize(1);
        assertThat(Files.size(Archive.zipFor(platform))).isLessThan(LARGEST_DOWNLOAD);
    }

    @Test
    void anotherPlatformsArchiveNamesTheRightOne() {
        ProcessBuilder up = inOtherArchive("up", "--port", 0, "--data", Archive.newFolder("data"));

        assertThat(Finished.run(up).failure(1))
                .containsPattern("needs the archive whose name ends in -(linux-\\w+|macos)\\.zip")
                .hasLineCount(1);
    }

    @Test
    void aRunFindsItsClassesRecordedAndItsLambdasLinked() {
        ProcessBuilder run = inOtherArchive("run", "models/hip-replacement/studies/main.yaml", "--format", "csv");
        run.environment().put("SPILLOVER_JAVA_OPTS", "-Xlog:class+load:file=loaded");

        Finished.run(run).success();

        assertThat(Finished.text(other.resolve("loaded")))
                .contains("picocli.CommandLine source: shared objects file")
                .containsPattern("org.spillover.core.uncertainty\\S+ source: shared objects file")
                .doesNotContainPattern("org.spillover\\S+\\$\\$Lambda");
    }

    /** Or a rare command could be the first to meet a class that the build had spoilt. */
    @Test
    void javaAcceptsEveryPrelinkedClass() throws IOException {
        Path jar = Archive.home().resolve("lib/cli/spillover-cli.jar");
        try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            assertThat(checksums(jar).keySet())
                    .filteredOn(file -> file.endsWith(".class"))
                    .anyMatch(file -> file.contains("$$Linked"))
                    .allSatisfy(file -> Class.forName(file.replace(".class", "").replace('/', '.'), true, loader));
        }
    }

    private static ProcessBuilder inOtherArchive(Object... arguments) {
        ProcessBuilder command = Archive.command(arguments).directory(other.toFile());
        command.command().set(0, other.resolve("spillover").toString());
        return command;
    }

    /** Quarkus may take files out of a library for one service, which would then get another's copy. */
    @ParameterizedTest
    @ValueSource(strings = {"scenario-service", "engine-service", "results-service"})
    void theSharedLibrariesAreThoseThatEachServiceWasBuiltWith(String service) throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("..", service, "target/quarkus-app/lib/main"))) {
            Path share = Archive.home().resolve("lib/share");

            assertThat(jars.toList())
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(checksums(share.resolve(jar.getFileName())))
                            .isEqualTo(checksums(jar)));
        }
    }

    private static Map<String, Long> checksums(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().collect(toMap(ZipEntry::getName, ZipEntry::getCrc));
        }
    }
}
