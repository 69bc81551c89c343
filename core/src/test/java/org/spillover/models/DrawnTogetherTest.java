package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spillover.core.input.BadInputException;

/** A parameter that gains a key keeps the draws that it had as a single value. */
class DrawnTogetherTest {
    private static final Bundled MODEL = new Bundled("payer-burden");
    private static final String ONE_DRAW = "scenarios: {a: {}}\nuncertainty: {draws: 1, seed: 1}";

    @TempDir
    Path folder;

    @Test
    void entriesDrawnTogetherGiveTheDrawOfOneValue() throws IOException {
        double single = MODEL.runExtended(
                        folder, "parameters: {cost_trend: {value: 5.036%, uncertainty: 'normal(sd: 0.005)'}}", ONE_DRAW)
                .of("a")
                .total("total_cost");

        assertThat(MODEL.run(ONE_DRAW).of("a").total("total_cost")).isEqualTo(single);
        assertThat(MODEL.runEdited("drawn_together: true", "", ONE_DRAW).of("a").total("total_cost"))
                .isNotEqualTo(single);
    }

    @Test
    void theyCannotBeInAJointDistribution() {
        assertThatThrownBy(() -> MODEL.run("uncertainty: {draws: 1, distributions: {cost_trend: 'dirichlet(n: 9)'}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("drawn together", "Dirichlet");
        assertThatThrownBy(() -> MODEL.runExtended(
                        folder,
                        "correlations: [{between: [cost_trend.va, cost_trend.medicare], correlation: 0.5}]",
                        ONE_DRAW))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("drawn together", "correlation");
    }
}
