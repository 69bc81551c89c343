package org.spillover.core.study.design;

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

    /** For a study whose only scenario is the baseline. */
    public Scenarios withCopyOfBaseline() {
        String name = names.get(0).equals("policy") ? "new policy" : "policy";
        return new Scenarios(List.of(names.get(0), name), shared, List.of(own.get(0), own.get(0)), 0);
    }
}
