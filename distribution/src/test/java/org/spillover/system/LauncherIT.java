package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The archive's launcher. Every command here runs in the ASCII locale. */
class LauncherIT {
    private final Path folder = Archive.newFolder("launcher");

    private Finished shell(String script) {
        return Finished.run(Archive.shell(script).directory(folder.toFile()));
    }

    @Test
    void worksThroughALinkFromAnyFolder() throws Exception {
        Files.createSymbolicLink(folder.resolve("link"), Archive.home().resolve("spillover"));

        Finished version = shell("./link --version");

        assertThat(version.success()).matches("Spillover \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(version.err()).isEmpty();
    }

    @Test
    void readsAndWritesUtf8WhateverTheLocale() {
        Finished run = shell("""
                name=$(printf '\\303\\251tude')
                spillover new "$name" >/dev/null
                sed "s/usual care/$name/" "$name/study.yaml" > "$name/$name.yaml"
                spillover run "$name/$name.yaml" --format csv
                rm -r "$name"
                """);

        assertThat(run.success()).contains("\nétude,");
    }

    @Test
    void endsQuietlyWhenItsReaderHasHadEnough() {
        Finished head = shell("spillover parameters state-policy --format json | head -c 1 || true");

        assertThat(head.success()).isEqualTo("[");
        assertThat(head.err()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFailure() {
        assertThat(shell("spillover parameters hiv > /dev/full").failure(1))
                .contains("No space left")
                .hasLineCount(1);
    }

    @Test
    void completesCommandsAndTables() {
        Finished completions = shell("""
                set +e
                source <(spillover completion)
                offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_spillover 2>/dev/null; echo "${COMPREPLY[*]}"; }
                offer spillover sub
                offer spillover run --table fro
                """);

        assertThat(completions.success().lines()).containsExactly("submit", "frontier");
    }

    @Test
    void saysWhenThereIsNoJava() {
        assertThat(shell("JAVA_HOME=$PWD spillover --version").failure(1)).startsWith("Spillover needs Java 17");
    }

    @Test
    void holdsALauncherForWindowsAndPostgresForEachPlatform() throws Exception {
        assertThat(Files.readString(Archive.home().resolve("spillover.cmd"))).startsWith("@echo off\r\n");
        for (String platform : new String[] {"linux-amd64", "linux-arm64v8", "darwin-amd64", "windows-amd64"}) {
            assertThat(Archive.home().resolve("lib/postgres"))
                    .isDirectoryContaining("glob:**-" + platform + "-17.*.jar");
        }
    }
}
