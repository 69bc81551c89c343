package org.spillover.core.model.read.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.ValueRange;

/**
 * A parameter's values as its file gives them.
 *
 * @param table what messages call the table that holds them, unless they are inline
 */
record Entries(List<Key> keys, List<Entry> list, Optional<String> table) {

    static Entries inline(String name, List<Key> keys, ValueRange range, Node value) {
        Problems problems = new Problems();
        Entries entries = new Entries(keys, new ArrayList<>(), Optional.empty());
        entries.descend(name, range, value, List.of(), problems);
        problems.throwIfAny();
        return entries;
    }

    private void descend(String name, ValueRange range, Node node, List<Key.Band> bands, Problems problems) {
        if (bands.size() == keys.size()) {
            if (node instanceof Node.Mapping) {
                throw node.error("These values are nested deeper than 'by' has keys.");
            }
            list.add(new Entry(bands, range.parse(name, node), Optional.empty(), node::place));
            return;
        }
        Key key = keys.get(bands.size());
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error("Expected a value for each " + key.name() + " here, or {any: ...} for one shared value.");
        }
        for (Node.Entry entry : mapping.entries()) {
            problems.check(() -> descend(
                    name,
                    range,
                    entry.value(),
                    with(bands, key.band(entry.name(), entry.key().place())),
                    problems));
        }
    }

    static <T> List<T> with(List<T> items, T last) {
        List<T> longer = new ArrayList<>(items);
        longer.add(last);
        return List.copyOf(longer);
    }
}
