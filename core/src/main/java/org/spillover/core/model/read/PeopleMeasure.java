package org.spillover.core.model.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spillover.core.input.Node;
import org.spillover.core.input.Shorthand;

/** Counts the living by payer and breakdown, which a trace does not do unless a measure asks. */
public final class PeopleMeasure {
    public static final String NAME = "people_counted";

    private PeopleMeasure() {}

    static Node.Mapping addedTo(Node.Mapping file) {
        Node.Mapping measures = file.require("measures").mapping();
        if (measures.has(NAME)) {
            throw measures.require(NAME)
                    .error("A study with 'per_person' needs this name for itself. Rename the measure.");
        }
        Node.Mapping measure = new Node.Mapping(Map.of(), measures.place());
        measure = with(measure, "kind", new Node.Scalar("stock", measures.place()));
        measure = with(measure, "people", new Node.Scalar("1", measures.place()));
        measure = with(measure, "label", new Node.Scalar("People alive", measures.place()));
        return with(file, "measures", with(measures, NAME, measure));
    }

    private static Node.Mapping with(Node.Mapping mapping, String key, Node value) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.byName());
        entries.put(key, Shorthand.entry(key, value));
        return new Node.Mapping(entries, mapping.place());
    }
}
