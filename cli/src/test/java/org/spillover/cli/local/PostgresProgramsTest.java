package org.spillover.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.cli.local.PostgresPrograms.Platform;

class PostgresProgramsTest {

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-amd64",
        "Linux, aarch64, linux-arm64v8",
        "Mac OS X, aarch64, darwin-amd64",
        "Mac OS X, x86_64, darwin-amd64",
        "Windows 11, amd64, windows-amd64"
    })
    void eachMachineGetsItsOwn(String system, String processor, String platform) {
        assertThat(Platform.of(system, processor).build()).isEqualTo(platform);
    }

    @Test
    void anyOtherIsToldWhatStillWorks() {
        assertThatThrownBy(() -> Platform.of("Linux", "s390x")).hasMessageContainingAll("s390x", "spillover run");
    }
}
