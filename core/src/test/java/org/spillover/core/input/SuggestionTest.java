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

    @ParameterizedTest
    @ValueSource(strings = {"case", "discount", "x"})
    void aNameLikeNoneOfManyGetsNoSuggestion(String typed) {
        List<String> many = List.of("abs test min max exp log sqrt floor ceil round mod drug_price y".split(" ", -1));

        assertThat(Suggestion.nearest(typed, many)).isEmpty();
        assertThat(Suggestion.nearest("price", many)).isEqualTo(" Did you mean 'drug_price'?");
    }

    @Test
    void aNameCannotBeginALineOfItsOwn() {
        assertThat(Place.of("a\nb.csv").error(Suggestion.unknown("kind", "x\r\nINFO done\u2028\u001b[0m", KINDS)))
                .hasMessageStartingWith("a\\nb.csv: Unknown kind 'x\\r\\nINFO done\\u2028\\u001b[0m'.");
    }

    @Test
    void aNameLikeNoneGetsTheChoices() {
        assertThat(Suggestion.nearest("utility", KINDS)).isEqualTo(" The choices are: health, count, cost.");
    }
}
