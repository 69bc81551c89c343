package org.spillover.core.uncertainty;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Suggestion;

/** A distribution as it is written: {@code beta(mean: 0.5, sd: 0.05)}. Arguments are always named, as tools differ on their order. */
record Call(Family family, Map<String, String> arguments, Node written) {
    private static final String EXAMPLE = "\"beta(mean: 0.5, sd: 0.05)\"";

    static Call parse(Node written) {
        if (!(written instanceof Node.Scalar)) {
            throw written.error("Write a distribution as text in quotes, such as " + EXAMPLE + ".");
        }
        String text = written.text().strip();
        int open = text.indexOf('(');
        if (open >= 0 && !text.endsWith(")")) {
            throw written.error(
                    "This distribution lacks its closing bracket. Inside { }, it needs quotes: " + EXAMPLE + ".");
        }
        Family family = family(open < 0 ? text : text.substring(0, open).strip(), written);
        String list = open < 0 ? "" : text.substring(open + 1, text.length() - 1);
        Map<String, String> arguments = new HashMap<>();
        for (String argument :
                list.isBlank() ? new String[0] : list.replace(';', ',').split(",", -1)) {
            String[] parts = argument.replace('=', ':').split(":", 2);
            String name = parts[0].strip().toLowerCase(Locale.ROOT);
            if (parts.length < 2) {
                throw written.error("'" + argument.strip() + "' has no name. Write " + family.usage() + ", as in "
                        + EXAMPLE + ", with a decimal point and no thousands separator.");
            }
            if (!family.arguments().contains(name)) {
                throw written.error(Suggestion.unknown("argument of " + family, name, family.arguments()));
            }
            if (arguments.put(name, parts[1].strip()) != null) {
                throw written.error("'" + name + "' is given twice.");
            }
        }
        if (!family.accepts(arguments.keySet())) {
            throw written.error("These arguments do not state one distribution. Write " + family.usage() + ".");
        }
        return new Call(family, Map.copyOf(arguments), written);
    }

    private static Family family(String name, Node written) {
        String word = name.toLowerCase(Locale.ROOT).replace("log-", "log");
        for (Family family : Family.values()) {
            if (family.toString().equals(word)) {
                return family;
            }
        }
        throw written.error(Suggestion.unknown(
                "distribution",
                name,
                Stream.of(Family.values()).map(Family::toString).toList()));
    }

    boolean has(String name) {
        return arguments.containsKey(name);
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(arguments.get(name));
    }

    double number(String name) {
        String text = text(name).orElseThrow();
        return Numbers.parse(text).orElseThrow(() -> error("'" + name + "' must be a number, but is '" + text + "'."));
    }

    double numberOr(String name, double absent) {
        return has(name) ? number(name) : absent;
    }

    double positive(String name) {
        double value = number(name);
        if (value <= 0) {
            throw error("'" + name + "' must be above 0, but is " + Numbers.format(value) + ".");
        }
        return value;
    }

    /** Two arguments, of which the first must be the smaller. */
    Interval interval(String lower, String upper) {
        Interval interval = new Interval(number(lower), number(upper));
        if (interval.low() >= interval.high()) {
            throw error("'" + lower + "' must be below '" + upper + "'.");
        }
        return interval;
    }

    BadInputException error(String cause) {
        return written.error(cause);
    }
}
