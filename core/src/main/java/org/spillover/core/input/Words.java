package org.spillover.core.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Matches what the user typed with one of a fixed set of words, forgiving letter case where that is unambiguous. */
public final class Words {
    private Words() {}

    /** The word's position, or -1. */
    public static int find(String typed, List<String> words) {
        String word = typed.strip();
        int exact = words.indexOf(word);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, words.size())
                .filter(i -> words.get(i).equalsIgnoreCase(word))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    public static int require(String what, String typed, List<String> words, Place place) {
        int position = find(typed, words);
        if (position < 0) {
            throw place.error(Suggestion.unknown(what, typed, words));
        }
        return position;
    }

    public static <E extends Enum<E>> E choose(String what, Node node, Collection<E> choices) {
        List<String> words = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return List.copyOf(choices).get(require(what, node.text(), words, node.place()));
    }
}
