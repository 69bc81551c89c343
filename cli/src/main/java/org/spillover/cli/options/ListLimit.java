package org.spillover.cli.options;

import java.util.List;
import java.util.function.IntFunction;
import org.spillover.cli.terminal.Console;
import picocli.CommandLine.Option;

/** How much of a server's list is shown. The user is told when there is more. */
public final class ListLimit {
    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = WholeNumber.Rows.class,
            description = "The most to list: ${DEFAULT-VALUE} if absent.")
    int most = 50;

    private boolean cut;

    public <T> List<T> fetch(IntFunction<List<T>> first) {
        List<T> found = first.apply(most + 1);
        cut = found.size() > most;
        return cut ? found.subList(0, most) : found;
    }

    public void sayIfCut(Console console) {
        if (cut) {
            console.say("There are more. Raise --limit to see them.");
        }
    }
}
