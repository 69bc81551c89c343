package org.spillover.core.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a user's text on its line in a message or a log. */
public final class OneLine {
    /** Besides the control characters, those that end a line or turn the rest of it round. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private OneLine() {}

    /** The text with each such character spelt out, as {@code \n} is. */
    public static String of(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(spelt(found.group().charAt(0))));
    }

    private static String spelt(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u%04x".formatted((int) c);
        };
    }
}
