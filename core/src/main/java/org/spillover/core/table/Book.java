package org.spillover.core.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tables together with what made them. The values of {@code provenance} are cells, and keep their order. */
public record Book(Map<String, Object> provenance, List<Table> tables) {

    public Book {
        provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
        tables = List.copyOf(tables);
    }

    public Table provenanceTable() {
        return Table.of(
                "provenance",
                List.of("name", "value"),
                rows -> provenance.forEach((name, value) -> rows.add(name, value)));
    }
}
