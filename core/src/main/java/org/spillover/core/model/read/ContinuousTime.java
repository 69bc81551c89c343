package org.spillover.core.model.read;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.model.Timeline;

/** Reads the key {@code time}, and refuses the keys that have a meaning only in cycles. */
final class ContinuousTime {
    private ContinuousTime() {}

    static boolean isAskedFor(Node.Mapping file, Timeline timeline, Problems problems) {
        boolean continuous = file.get("time")
                .filter(word ->
                        Words.require("choice for time", word.text(), List.of("cycles", "continuous"), word.place())
                                == 1)
                .isPresent();
        if (continuous) {
            Stream.concat(Stream.of(file), specs(file, "measures"))
                    .forEach(spec -> refuse(spec, problems, "counting", "discount_at", "earned_at"));
            specs(file, "states").forEach(spec -> refuse(spec, problems, "tunnel"));
            if (IntStream.rangeClosed(1, timeline.cycles()).anyMatch(cycle -> timeline.length(cycle) > 1)) {
                problems.add(
                        file.require("cycle").place(),
                        "In continuous time, cycles say when results are reported, and last a year at most.");
            }
        }
        return continuous;
    }

    private static Stream<Node.Mapping> specs(Node.Mapping file, String section) {
        return file.entriesOf(section).stream()
                .map(Node.Entry::value)
                .filter(Node.Mapping.class::isInstance)
                .map(Node::mapping);
    }

    private static void refuse(Node.Mapping spec, Problems problems, String... keys) {
        for (String key : keys) {
            spec.get(key)
                    .ifPresent(node ->
                            problems.add(node.place(), "'" + key + "' has no meaning in continuous time. Remove it."));
        }
    }
}
