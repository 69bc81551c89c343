package org.spillover.cli;

import java.util.List;
import java.util.function.IntFunction;
import picocli.CommandLine.Option;

/** How much of a server's list is shown. The user is told when there is more. */
final class ListLimit {
    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = WholeNumber.Rows.class,
            description = "The most to list: ${DEFAULT-VALUE} if absent.")
    int most = 50;

    private boolean cut;

    <T> List<T> fetch(IntFunction<List<T>> first) {
        List<T> found = first.apply(most + 1);
        cut = found.size() > most;
        return cut ? found.subList(0, most) : found;
    }

    void sayIfCut(Console console) {
        if (cut) {
            console.say("There are more. Raise --limit to see them.");
        }
    }
}
