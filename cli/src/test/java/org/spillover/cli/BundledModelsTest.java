package org.spillover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spillover.cli.local.Installation;

/** {@code models}, {@code parameters} and {@code validate}. */
class BundledModelsTest {

    @Test
    void modelsAreListedByName() {
        assertThat(Outcome.of("models").success())
                .contains("payer-spillover", "regimen-value", "payer-burden", "state-policy", "liver-spillover");
    }

    @Test
    void parametersAreListedOneALineAndThenByEntry() {
        assertThat(Outcome.of("parameters", "payer-spillover").success())
                .containsPattern("diagnosed_share +0.5 ")
                .containsPattern("treat_from +by payer ");
        assertThat(Outcome.of("parameters", "payer-spillover", "treat_from", "--format=csv")
                        .success()
                        .lines())
                .hasSize(5)
                .anyMatch(row -> row.startsWith("treat_from.private,F3,"));
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        assertThat(Outcome.of("parameters", "payer-spilover").failure(2)).contains("Did you mean 'payer-spillover'?");
        assertThat(Outcome.of("parameters", "payer-spillover", "treat_form").failure(2))
                .contains("Did you mean 'treat_from'?");
        assertThat(Outcome.of("validate", "sick-siker").failure(2)).contains("Did you mean 'sick-sicker'?");
    }

    @Test
    void validateFailsOnceAResultLeavesItsRecordedValue(@TempDir Path models) throws IOException {
        Path original = Outcome.CHECKOUT.models().resolve("hiv");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, models.resolve("hiv").resolve(original.relativize(file)));
            }
        }
        Installation copy = new Installation(Path.of(".."), models);
        assertThat(Outcome.in(copy, Map.of(), "validate").success()).contains("published", "ours", "agrees");

        Path model = models.resolve("hiv/model.yaml");
        Files.writeString(model, Files.readString(model).replace("0.509", "0.6"));
        Outcome changed = Outcome.in(copy, Map.of(), "validate");

        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.err()).contains("recorded");
    }
}
