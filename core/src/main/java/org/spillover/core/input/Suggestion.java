package org.spillover.core.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Points from a name that does not exist to one that does, if any is near. */
public final class Suggestion {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 100;
    private static final char LAST_LATIN = 0x24F;

    private Suggestion() {}

    /** For example: {@code Unknown parameter 'prize'. Did you mean 'price'?} */
    public static String unknown(String what, String name, Collection<String> valid) {
        return "Unknown " + what + " '" + name + "'." + nearest(name, valid);
    }

    /** A sentence to append to a message, with its leading space; empty when there is nothing to suggest. */
    public static String nearest(String name, Collection<String> valid) {
        return valid.stream()
                .filter(candidate -> isSlip(name, candidate)
                        && distance(name, candidate) < Math.max(name.length(), candidate.length()))
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .or(() -> onlyLonger(name, valid))
                .map(best -> " Did you mean '" + best + "'?")
                .orElseGet(() -> valid.isEmpty() || valid.size() > MOST_LISTED
                        ? ""
                        : " The choices are: " + String.join(", ", valid) + ".");
    }

    /** Among too many to list, the one name that has the typed one as a part, as {@code drug_price} has {@code price}. */
    private static Optional<String> onlyLonger(String name, Collection<String> valid) {
        List<String> longer = valid.stream()
                .filter(candidate -> ("_" + candidate + "_").contains("_" + name + "_"))
                .toList();
        return valid.size() > MOST_LISTED && longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty();
    }

    /** Whether one name is close enough to be a mistyping of the other. */
    public static boolean isSlip(String typed, String meant) {
        int allowed = Math.max(1, Math.max(typed.length(), meant.length()) / 3);
        return Math.abs(typed.length() - meant.length()) <= allowed && distance(typed, meant) <= allowed;
    }

    /** The edits between two names, ignoring case and which accented letter stands where. Swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = comparable(first);
        String b = comparable(second);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        int[] above = row;
        for (int i = 1; i <= a.length(); i++) {
            int[] twoAbove = above;
            above = row;
            row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(substitution, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }

    /** Read in the wrong code page, 'płeć' becomes 'p³eæ': its ASCII letters stay, and the others turn into each other. */
    private static String comparable(String name) {
        char[] letters = name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
                .toLowerCase(Locale.ROOT)
                .toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] > 0x7F && letters[i] <= LAST_LATIN) {
                letters[i] = LAST_LATIN;
            }
        }
        return new String(letters);
    }
}
