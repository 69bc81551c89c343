package org.spillover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded damage to a good file. Most keeps the syntax whole, so that it reaches the readers behind the parser. */
final class Mutations {
    private static final List<String> ODD_VALUES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483648",
            "99999999999999999999",
            "101%",
            "''",
            "' '",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[{}]",
            "[1, 1]",
            "[2, 1]",
            "{a: {b: 1}}",
            "{any: 1}",
            "all",
            "any",
            "each",
            "rest",
            "alive",
            "dead",
            "none",
            "payer",
            "cycle",
            "cycles_in_state",
            "total_cost",
            "icer",
            "F2..F0",
            "9-1",
            "1 cycle",
            "0 years",
            "'.'",
            "a.",
            "'%s {0} $1 \\'",
            "é😀",
            "'beta(sd: 5)'",
            "'dirichlet(n: 3)'",
            "'gamma('",
            "'lognormal(low: 2, high: 1)'",
            "'uniform(within: 0)'",
            "'triangular(min: 0, max: 1e308)'");
    private static final List<String> SIGNS = List.of(
            ",", ";", "\t", "\n", "\r", " ", "\"", "'", ":", ": ", "- ", "#", "{", "}", "[", "]", "(", ")", "&a ", "*a",
            "!", "|", ">", "%", "$", ".", "\\", "\\u", "\\U", "?", "---\n", "e9", "0", "\0", "\u2028", "😀", "sep=");
    private static final List<String> ATOMS = List.of(
            "0",
            "1",
            "-2",
            "0.5",
            "1e308",
            "3%",
            "true",
            "onset",
            "price",
            "care",
            "life_table",
            "treat_from",
            "screening",
            "progression",
            "mortality",
            "age",
            "stage",
            "payer",
            "state",
            "F1",
            "never",
            "public",
            "'F0'",
            "sick",
            "alive",
            "dead",
            "cycle",
            "time",
            "year",
            "calendar_year",
            "cycles_in_state",
            "time_in_state",
            "total_cost",
            "ill",
            "qalys",
            "rest",
            "unheard_of");
    private static final List<String> FORMS = List.of(
            "@ + @",
            "@ - @",
            "@ * @",
            "@ / @",
            "@ ^ @",
            "-@",
            "(@)",
            "@ == @",
            "@ < @",
            "@ >= @",
            "@ and @",
            "@ or @",
            "not @",
            "@ in [@, @]",
            "@ in []",
            "if(@, @, @)",
            "case(@, @, @)",
            "case(@)",
            "min(@, @)",
            "max()",
            "abs(@)",
            "mod(@, @)",
            "log(@)",
            "round(@)",
            "index(@)",
            "sum(@, @)",
            "share(@, @)",
            "count(@)",
            "count([@, @])",
            "count(sick, by: [@])",
            "count(alive, where: @)",
            "count(@, at: cycle_start)",
            "count(alive, at: @)",
            "care[stage: @]",
            "life_table[age: @]",
            "progression[stage: @]",
            "@[payer: @]",
            "weibull(@, @, @)",
            "probability_from_rate(@)",
            "rescale_probability(@, @)",
            "baseline(@)",
            "all(@)",
            "first_year(@)");

    private final Random random;

    Mutations(long seed) {
        random = new Random(seed);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Removes, replaces or copies a value or two, or renames a key. */
    String ofStructure(JsonNode clean) {
        JsonNode tree = clean;
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            List<JsonPointer> places = Trees.places(tree);
            JsonPointer place = pick(places);
            tree = switch (random.nextInt(6)) {
                case 0 -> Trees.with(tree, place, null);
                case 1, 2 -> Trees.with(tree, place, tree.at(pick(places)));
                case 3 -> copiedUnderAnotherKey(tree, place, pick(places).last().getMatchingProperty());
                default ->
                    Trees.with(
                            tree,
                            place,
                            Trees.parse("[" + pick(ODD_VALUES) + "]").get(0));
            };
        }
        return tree.toPrettyString();
    }

    private JsonNode copiedUnderAnotherKey(JsonNode tree, JsonPointer place, String key) {
        if (!tree.at(place.head()).isObject()) {
            return tree;
        }
        JsonNode copied =
                Trees.with(tree, place.head().appendProperty(random.nextBoolean() ? key : pick(ATOMS)), tree.at(place));
        return random.nextBoolean() ? copied : Trees.with(copied, place, null);
    }

    /** Slips of the keyboard, and now and then a byte that is not text. */
    byte[] ofText(String clean) {
        StringBuilder text = new StringBuilder(clean);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + pick(List.of(0, 0, 1, 1, 5, 40)), random.nextInt(4) == 0 ? "" : pick(SIGNS));
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        return random.nextInt(10) == 0 ? ofBytes(bytes) : bytes;
    }

    byte[] ofBytes(byte[] clean) {
        byte[] bytes = Arrays.copyOf(clean, random.nextInt(10) == 0 ? random.nextInt(clean.length + 1) : clean.length);
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** An expression in the sample model's words, usually well formed and seldom sensible. */
    JsonNode expression() {
        String expression = expression(random.nextInt(4));
        return TextNode.valueOf(random.nextInt(5) == 0 ? new String(ofText(expression), UTF_8) : expression);
    }

    private String expression(int depth) {
        if (depth <= 0) {
            return pick(ATOMS);
        }
        StringBuilder text = new StringBuilder();
        pick(FORMS).chars().forEach(c -> text.append(c == '@' ? expression(depth - 1 - random.nextInt(2)) : (char) c));
        return text.toString();
    }
}
