package org.spillover.core.answers.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;

/** What a report's file holds. The browser tests see it drawn. */
class HtmlReportTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Page PAGE = new Page("draw('</script><!--')", "main{}");

    private static HtmlReport report(Asked asked, Map<String, List<String>> parameters) {
        return HtmlReport.of(asked.study, Tables.of(asked.study, asked), parameters, asked.study.runs(), PAGE);
    }

    private static String page(Asked asked, Map<String, List<String>> parameters) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report(asked, parameters).writeTo(out);
        return out.toString(UTF_8);
    }

    private static JsonNode contents(Asked asked, Map<String, List<String>> parameters) throws IOException {
        String packed = page(asked, parameters).split("application/gzip\">|</script>", -1)[1];
        return JSON.readTree(
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed))));
    }

    private static List<JsonNode> tables(JsonNode contents, String name) {
        return StreamSupport.stream(contents.get("tables").spliterator(), false)
                .filter(table -> table.get("name").asText().equals(name))
                .toList();
    }

    @Test
    void itsTablesAndItsCaptionsAreAtTheSettingsAskedFor() throws IOException {
        Asked asked = Asked.cure("");

        JsonNode contents = contents(asked, Map.of("discount", List.of("5%"), "horizon", List.of("7")));

        assertThat(tables(contents, "totals").get(0).get("rows"))
                .isEqualTo(JSON.readTree(asked.text("totals?discount=5%&horizon=7", Format.JSON)));
        assertThat(contents.at("/study/report/discount/costs/0/rate").asDouble())
                .isEqualTo(0.05);
        assertThat(contents.at("/settings/horizon").asText()).isEqualTo("7");
        assertThat(tables(contents, "inputs").get(0).toString()).contains("A list");
    }

    @Test
    void eachRunIsMadeOnce() throws IOException {
        Asked asked = Asked.cure("grid: {price: [10, 35], saving: [5, 10]}");

        page(asked, Map.of());

        assertThat(asked.read).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void aGridIsHeldNearestTheModelsValueAndALeverWhereItChangesSomething() throws IOException {
        JsonNode contents = contents(Asked.cure("grid: {price: [10, 30, 90]}\nlevers: {town: [b, a]}"), Map.of());

        assertThat(contents.at("/settings/at.price").asDouble()).isEqualTo(30);
        assertThat(contents.at("/settings/at.town").asText()).isEqualTo("b");
        assertThat(tables(contents, "ranking").get(0).get("rows")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        levers: {price: [20, 30, 90], gain: [0.3, 0.1]} | ''               | horizon    | 10 | 20 | 0.3
        levers: {price: [20, 30, 90], gain: [0.3, 0.1]} | ''               | grid.price | 90 | 90 | 0.1
        levers: {price: [20, 90], gain: [0.3, 0.1]}     | 'for_each: town' | grid.town  | b  | 20 | 0.3
        """)
    void itIsAboutTheBestPolicyUnlessAnotherIsNamed(
            String levers, String forEach, String name, String value, double price, double gain) throws IOException {
        Asked asked = Asked.cure(levers + (forEach.isEmpty() ? "" : "\ngrid: {town: [a, b]}")
                + "\nbest: {maximise: qalys, within: [{per_year: " + (forEach.isEmpty() ? 0 : 250) + "}], " + forEach
                + "}");

        JsonNode contents = contents(asked, Map.of(name, List.of(value)));

        assertThat(contents.at("/settings/at.price").asDouble()).isEqualTo(price);
        assertThat(tables(contents, "totals").get(0).at("/rows/0/gain").asDouble())
                .isEqualTo(gain);
    }

    @Test
    void aHeatMapIsInOrderHoweverTheGridIsListed() throws IOException {
        JsonNode contents = contents(Asked.cure("grid: {price: [90, 10, 30], saving: [5, 10]}"), Map.of());

        assertThat(tables(contents, "heat-map").get(0).get("rows"))
                .hasSize(6)
                .allMatch(row -> row.get("price").asInt()
                        == List.of(10, 30, 90).get(row.get("column").asInt()));
    }

    @Test
    void noTextOfTheUsersOrOfTheScriptCanEndAnElement() throws IOException {
        Asked asked = Asked.of(Asked.CURE, "scenarios: {usual: {}, '</script><img src=x>': {cure: true}}");

        assertThat(page(asked, Map.of())).doesNotContain("<img", "<!--").contains("draw('<\\/script>\\x3C!--')");
        assertThat(contents(asked, Map.of()).at("/settings/scenario").asText()).isEqualTo("</script><img src=x>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizon    | 5,10  | one horizon, not 2
            scenario   | usual | is the baseline
            grid.price | 10,35 | at one value, not 2
            limit      | 1     | for a single table
            """)
    void whatAReportCannotShowIsRefusedBeforeAnyRun(String name, String value, String cause) {
        Asked asked = Asked.cure("grid: {price: [10, 35]}");

        assertThatThrownBy(() -> report(asked, Map.of(name, List.of(value))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(asked.read).isEmpty();
    }
}
