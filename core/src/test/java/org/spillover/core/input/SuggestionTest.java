package org.spillover.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionTest {
    private static final List<String> KINDS = List.of("health", "count", "cost");

    @ParameterizedTest
    @ValueSource(strings = {"cots", "ocst", "COST", "cos", "costs", "kost"})
    void oneSlipLeadsToTheNameMeant(String typed) {
        assertThat(Suggestion.nearest(typed, KINDS)).isEqualTo(" Did you mean 'cost'?");
    }

    @Test
    void aNameLikeNoneGetsTheChoices() {
        assertThat(Suggestion.nearest("utility", KINDS)).isEqualTo(" The choices are: health, count, cost.");
    }
}
