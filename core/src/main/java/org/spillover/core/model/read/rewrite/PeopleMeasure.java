package org.spillover.core.model.read.rewrite;

import org.spillover.core.input.Node;

/** Counts the living by payer and breakdown, which a trace does not do unless a measure asks. */
public final class PeopleMeasure {
    public static final String NAME = "people_counted";

    private PeopleMeasure() {}

    public static Node.Mapping addedTo(Node.Mapping file) {
        Node.Mapping measures = file.require("measures").mapping();
        if (measures.has(NAME)) {
            throw measures.require(NAME)
                    .error("A study with 'per_person' needs this name for itself. Rename the measure.");
        }
        Node.Mapping measure = Node.Mapping.empty(measures.place())
                .with("kind", "stock")
                .with("people", "1")
                .with("label", "People alive");
        return file.with("measures", measures.with(NAME, measure));
    }
}
