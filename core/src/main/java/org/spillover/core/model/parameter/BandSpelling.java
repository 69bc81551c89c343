package org.spillover.core.model.parameter;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.model.parameter.Key.Band;

/** The ways in which people write a band of numbers: {@code 35-44}, {@code 85 and over}, {@code <1}, {@code [60,65)}. */
final class BandSpelling {
    private static final String N = "(-?\\d{1,9}(?:\\.\\d{1,20})?)";
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern UNIT_OR_MARK = Pattern.compile(
            "^age[ds]? |(?<=[\\d+]) ?(?:years?|yrs?)(?: old| of age)?\\b|[*†‡¹²³ᵃᵇᶜ]+$| ?\\[note \\d+]$|(?: ?\\.){3,}+$");
    private static final Pattern RANGE = Pattern.compile(N + "(?: ?(?:-|–|\\.\\.|to) ?" + N + ")?");
    private static final Pattern AND_OVER =
            Pattern.compile(N + " ?(?:\\+|plus|(?:and|or|&) (?:over|older|above|more|up))|(?:>=|≥) ?" + N);
    private static final Pattern UNDER = Pattern.compile("(?:<|under|less than) ?" + N);
    private static final Pattern TO_UNDER = Pattern.compile(N + " ?(?:-|–|to) ?(?:<|under|less than) ?" + N);
    private static final Pattern INTERVAL = Pattern.compile("([\\[(])" + N + ", ?(?:" + N + "|inf)([\\])])");
    private static final Pattern OVER = Pattern.compile("(?:>|over|more than) ?" + N);
    private static final int LONGEST = 100;

    private BandSpelling() {}

    static Band read(String key, String typed, Place place) {
        String spaced = SPACES.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll(" ");
        String text = spaced.length() > LONGEST
                ? ""
                : UNIT_OR_MARK.matcher(spaced).replaceAll("").strip();
        Matcher found = RANGE.matcher(text);
        if (found.matches()) {
            return Band.through(number(found, 1), number(found, found.group(2) == null ? 1 : 2));
        }
        if (found.usePattern(AND_OVER).matches()) {
            return Band.upTo(number(found, found.group(1) == null ? 2 : 1), Double.POSITIVE_INFINITY);
        }
        if (found.usePattern(UNDER).matches()) {
            return Band.upTo(Double.NEGATIVE_INFINITY, number(found, 1));
        }
        if (found.usePattern(TO_UNDER).matches()) {
            return Band.upTo(number(found, 1), number(found, 2));
        }
        if (found.usePattern(INTERVAL).matches()) {
            return interval(found);
        }
        if (found.usePattern(OVER).matches()) {
            throw place.error("'" + typed + "' may or may not include " + found.group(1) + ". Write the first " + key
                    + " in the band, with '+' after it.");
        }
        throw place.error("'" + typed + "' is no " + key + ": write a number, 35-44, 85+ or any.");
    }

    /** As R's {@code cut} writes it: a square bracket includes its end. */
    private static Band interval(Matcher found) {
        double from = number(found, 2);
        double to = found.group(3) == null ? Double.POSITIVE_INFINITY : number(found, 3);
        boolean open = found.group(1).equals("(");
        boolean closed = found.group(4).equals("]");
        if (!open && !closed) {
            return Band.upTo(from, to);
        }
        return new Band(
                Numbers.format(from) + (Double.isFinite(to) ? "-" + Numbers.format(to) : "+"),
                from + (open ? Band.HAIR : 0),
                to + (closed ? Band.HAIR : 0));
    }

    private static double number(Matcher found, int group) {
        // Adding 0 makes 0 of -0, which sorts apart from it.
        return Double.parseDouble(found.group(group)) + 0.0;
    }
}
