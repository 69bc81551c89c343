package org.spillover.system;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** When {@code ./spillover} builds. It runs in a skeleton of a checkout, whose {@code mvnw} only says that it ran. */
@Tag("system")
class CheckoutLauncherIT {
    private final Path checkout = Archive.newFolder("check out");

    @BeforeEach
    void layOut() throws IOException {
        Files.copy(Path.of("../spillover"), checkout.resolve("spillover"), COPY_ATTRIBUTES);
        Files.writeString(checkout.resolve("mvnw"), """
                #!/bin/sh
                echo maven ran
                [ ! -e broken ] || exit 1
                cd distribution && mkdir -p target/unpacked/spillover && cd target/unpacked
                printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' > spillover/spillover
                chmod +x spillover/spillover
                touch built
                """);
        shell("""
                chmod +x mvnw
                mkdir -p distribution core/src/main core/src/test
                touch pom.xml core/pom.xml core/src/main/A.java core/src/test/ATest.java
                """).success();
    }

    private Finished shell(String script) {
        return Finished.run(Archive.shell(script).directory(checkout.toFile()));
    }

    private Finished after(String change) {
        return shell("./spillover >/dev/null 2>&1; sleep 0.05; " + change + " ./spillover run 'a b'");
    }

    @Test
    void buildsFirstAndKeepsTheBuildOffStandardOutput() {
        Finished first = shell("./spillover run 'a b'");

        assertThat(first.success()).isEqualTo("[run][a b]");
        assertThat(first.err()).contains("maven ran");
    }

    @Test
    void buildsAgainOnlyWhenASourceHasChanged() {
        assertThat(after("").err()).isEmpty();
        assertThat(after("touch core/src/test/ATest.java;").err()).isEmpty();
        assertThat(after("touch core/src/main/A.java;").err()).contains("maven ran");
        assertThat(after("rm core/src/main/A.java;").err()).contains("maven ran");
        assertThat(after("touch core/pom.xml;").err()).contains("maven ran");
        assertThat(after("touch pom.xml; SPILLOVER_SKIP_BUILD=1").err()).isEmpty();
    }

    @Test
    void runsNothingStaleAfterAFailedBuild() {
        assertThat(after("touch pom.xml broken;").failure(1)).contains("could not be built");
    }
}
