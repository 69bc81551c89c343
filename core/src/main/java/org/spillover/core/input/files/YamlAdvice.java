package org.spillover.core.input.files;

import java.util.List;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;

/** Knows the slips that people make in YAML, and says how to mend them in words that the parser lacks. */
final class YamlAdvice {
    private YamlAdvice() {}

    static String explain(MarkedYamlEngineException error, String text, Place place) {
        String line =
                text.lines().skip(Math.max(0, place.line() - 1)).findFirst().orElse("");
        if (line.substring(0, line.length() - line.stripLeading().length()).contains("\t")
                && !text.stripLeading().startsWith("{")) {
            return "This line is indented with a tab. YAML allows only spaces there.";
        }
        if (line.startsWith("```")) {
            return "This line is the fence of a copied code block. Remove it.";
        }
        return "This is not valid YAML or JSON: " + error.getProblem() + "." + advice(error, text, place);
    }

    private static String advice(MarkedYamlEngineException error, String text, Place place) {
        String context = String.valueOf(error.getContext());
        int opened = error.getContextMark().map(Mark::getLine).orElse(0) + 1;
        if (text.stripLeading().startsWith("//")) {
            return " A comment starts with #, not //.";
        }
        if (context.contains("double-quoted") && error.getProblem().contains("escape")) {
            return " Between double quotes a backslash starts an escape: use / or single quotes.";
        }
        if (context.contains("quoted scalar")) {
            return " The quote on line " + opened + " is never closed.";
        }
        if (context.contains("flow") && opened != place.line()) {
            return " See the bracket that opens on line " + opened + ".";
        }
        if (context.contains("flow")) {
            return " Inside { } and [ ], a value with a comma, a colon or a bracket needs quotes.";
        }
        if (error.getProblem().contains("mapping values are not allowed")) {
            return " Put text with a colon in quotes, and check this line's indentation and the colon on the one above.";
        }
        return context.contains("block") ? " Check the indentation, and quotes around only part of a value." : "";
    }

    /** {@code [50,000, 100,000]} and {@code [0,5, 1,5]} are valid YAML, for four numbers that nobody meant. */
    static void refuseSplitNumbers(List<Node> items, Problems problems) {
        boolean spacedElsewhere =
                IntStream.range(1, items.size()).anyMatch(i -> gap(items.get(i - 1), items.get(i)) > 1);
        for (int i = 1; i < items.size(); i++) {
            if (gap(items.get(i - 1), items.get(i)) == 1
                    && items.get(i - 1) instanceof Node.Scalar whole
                    && items.get(i) instanceof Node.Scalar rest
                    && whole.value().matches("-?\\d+")
                    && rest.value().matches(spacedElsewhere ? "\\d+%?" : "0\\d+%?")) {
                problems.add(
                        whole.place(),
                        "In a list, '" + whole.value() + "," + rest.value() + "' is two numbers. If two are meant, put"
                                + " a space after the comma; if one, use a decimal point and no thousands separator.");
            }
        }
    }

    /** The characters between two values on one line; 0 if they are not such. */
    private static int gap(Node left, Node right) {
        return left instanceof Node.Scalar scalar
                        && left.place().line() == right.place().line()
                ? right.place().column()
                        - left.place().column()
                        - scalar.value().length()
                : 0;
    }
}
