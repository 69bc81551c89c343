package org.spillover.core.input.rows;

import java.util.HashMap;
import java.util.Map;

/** Holds once what a long table says in many rows, as it does its keys. */
final class SharedTexts {
    private static final int MOST = 20_000;

    private final Map<String, String> seen = new HashMap<>();

    String of(String text) {
        if (seen.size() == MOST) {
            seen.clear();
        }
        return seen.computeIfAbsent(text, first -> first);
    }
}
