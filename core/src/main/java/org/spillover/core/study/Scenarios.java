package org.spillover.core.study;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;

/**
 * A study's scenarios.
 *
 * @param shared the study's {@code set}
 * @param own what each scenario sets on top of that
 */
public record Scenarios(List<String> names, Settings shared, List<Settings> own, int baseline) {

    public static int indexOf(Node name, List<String> names) {
        int index = names.indexOf(name.text());
        if (index < 0) {
            throw name.error(Suggestion.unknown("scenario", name.text(), names));
        }
        return index;
    }

    public List<Integer> all() {
        return IntStream.range(0, names.size()).boxed().toList();
    }
}
