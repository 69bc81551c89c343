package org.spillover.cli.terminal;

import java.util.Locale;

/** Counts and times as one would say them. */
public final class Words {
    private Words() {}

    /** {@code 1 run}, {@code 30,000 runs}. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** A server's timestamp, less its fraction. */
    public static String toTheSecond(String time) {
        return time.replaceFirst("\\.\\d+", "");
    }

    /** {@code 42 s}, {@code 3 min}, {@code 2 h 5 min}. */
    public static String time(double seconds) {
        if (seconds <= 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
