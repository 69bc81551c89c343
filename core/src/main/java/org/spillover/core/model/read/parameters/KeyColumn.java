package org.spillover.core.model.read.parameters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.input.Node;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.parameter.Key;

/** The column of a table that holds one key. Each spelling is read once, however many rows repeat it. */
final class KeyColumn {
    private static final int MOST_REMEMBERED = 100_000;

    private final Key key;
    private final int index;
    private final Map<String, Key.Band> read = new HashMap<>();

    KeyColumn(Key key, int index) {
        this.key = key;
        this.index = index;
        if (key.named()) {
            key.levels().forEach(level -> read.put(level.label(), level));
        }
    }

    Key key() {
        return key;
    }

    int index() {
        return index;
    }

    Key.Band bandIn(List<Sheet.Cell> row) {
        Sheet.Cell cell = row.get(index);
        return read.size() < MOST_REMEMBERED || read.containsKey(cell.text())
                ? read.computeIfAbsent(cell.text(), text -> band(key, cell))
                : band(key, cell);
    }

    static Key.Band band(Key key, Sheet.Cell cell) {
        if (cell.isEmpty()) {
            throw cell.error("The " + key.name() + " is missing in this row.");
        }
        return key.band(spelt(cell, key.names()).text(), cell.place());
    }

    static Node spelt(Sheet.Cell cell, List<String> names) {
        return cell.among(names)
                .map(name -> new Node.Scalar(name, cell.place()))
                .orElseGet(cell::node);
    }
}
