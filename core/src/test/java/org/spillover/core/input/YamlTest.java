package org.spillover.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.files.Yaml;

class YamlTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name: Café\nset:\n  rate: 3%",
                "\ufeff---\r\nname: Café  # checked\r\n\r\nset:\r\n  rate: 3e-2\r\n",
                "name:\u00a0Cafe\u0301\nset:\n\u00a0\u00a0rate: '0.03'",
                "name:\tCafé\t# checked\n\t\n\t# a note\nset:\t{rate:\t0.03}\t\n",
                "{\"name\":\"Caf\\u00e9\",\"set\":{\"rate\":0.03}}",
                "{\r\n\t\"name\":\t\"Café\",\r\n\t\"set\": {\r\n\t\t\"rate\": 0.03,\r\n\t}\r\n}"
            })
    void aFileReadsTheSameHoweverItWasTyped(String text) {
        Node.Mapping file = parse(text);

        assertThat(file.require("name").text()).isEqualTo("Café");
        assertThat(file.require("set").mapping().require("rate").number()).isEqualTo(0.03);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void aFileReadsTheSameHoweverItWasSaved(String charset, boolean byteOrderMark) {
        byte[] content = ((byteOrderMark ? "\ufeff" : "") + "name: Café – €5\r\n").getBytes(Charset.forName(charset));

        assertThat(Yaml.parse("s.yaml", content).mapping().require("name").text())
                .isEqualTo("Café – €5");
    }

    @Test
    void namesKeepTheirText() {
        assertThat(parse("no: {}\n2020: {}\n1.10: {}\nnull: {}\n010: {}")
                        .byName()
                        .keySet())
                .containsExactly("no", "2020", "1.10", "null", "010");
    }

    @Test
    void anEmojiMayStandAnywhereInALongFile() {
        for (int padding = 1015; padding < 1020; padding++) {
            assertThat(parse("name: " + "x".repeat(padding) + "😀")
                            .require("name")
                            .text())
                    .endsWith("😀");
        }
    }

    @Test
    void jsonMayEscapeAnEmoji() {
        assertThat(parse("{\"name\": \"\\ud83d\\ude00\"}").require("name").text())
                .isEqualTo("😀");
    }

    @Test
    void jsonNullIsNothing() {
        assertThatThrownBy(() -> parse("{\"name\": null}").require("name").text())
                .hasMessageContaining("found nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a: [5,10,20]", "a: [5, 10, 20]", "a: [0.5,1,1.5]", "a: [5,100,\n  200]"})
    void anOrdinaryListNeedsNoSpaces(String text) {
        assertThat(parse(text).require("a").items()).hasSize(3);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("# nothing\n", "s.yaml: The file is empty."),
                arguments("a: 1\nb: 2\na: 3", "s.yaml:3:1: 'a' is repeated; it first stands on line 1."),
                arguments("a:\n\tb: 1", "s.yaml:2:1: This line is indented with a tab."),
                arguments("```yaml\na: 1\n```", "s.yaml:1:1: This line is the fence"),
                arguments("a: 'open\nb: 2", "The quote on line 1 is never closed."),
                arguments("a: [1, 2\nb: 2\nc: 3", "See the bracket that opens on line 1."),
                arguments("a: {p: cost[payer: x]}", "needs quotes"),
                arguments("title: Hepatitis C: who pays", "Put text with a colon in quotes"),
                arguments("model: \"C:\\models\\hiv.yaml\"", "use / or single quotes"),
                arguments("model: \"C:\\Users\\hiv.yaml\"", "use / or single quotes"),
                arguments("a:\n    b: 1\n  c: 2", "Check the indentation"),
                arguments("// exported\n{\"a\": 1}", "A comment starts with #"),
                arguments("a: 1\n---\nb: 2", "s.yaml:2:1: A second document"),
                arguments("where: ! cured", "s.yaml:1:8: A value cannot start with '!'."),
                arguments("price: [50,000]", "s.yaml:1:9: In a list, '50,000' is two numbers."),
                arguments("price: [0,5, 1,5]", "In a list, '1,5' is two numbers."),
                arguments("a: 1\nb: \u0007", "s.yaml:2:4: The control character U+0007"),
                arguments("PK\3\4", "This is a workbook"),
                arguments("a: " + "[".repeat(1000), "SPILLOVER_MAX_YAML_DEPTH"),
                arguments("a: &a 1\nb: [" + "*a, ".repeat(201) + "]", "SPILLOVER_MAX_YAML_ALIASES"),
                arguments(aliasesOfAliases(), "SPILLOVER_MAX_YAML_NODES"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refused(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static String aliasesOfAliases() {
        StringBuilder text = new StringBuilder("a0: &a0 x\n");
        for (int level = 1; level < 12; level++) {
            text.append("a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(9)));
        }
        return text.toString();
    }

    private static Node.Mapping parse(String text) {
        return Yaml.parse("s.yaml", text.getBytes(UTF_8)).mapping();
    }
}
