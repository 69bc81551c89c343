package org.spillover.cli;

import java.util.Locale;

/** Counts and times as one would say them. */
final class Words {
    private Words() {}

    /** {@code 1 run}, {@code 30,000 runs}. */
    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** {@code 42 s}, {@code 3 min}, {@code 2 h 5 min}. */
    static String time(double seconds) {
        if (seconds <= 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
