package org.spillover.core.model.read;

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
        measure = Shorthand.with(measure, "kind", new Node.Scalar("stock", measures.place()));
        measure = Shorthand.with(measure, "people", new Node.Scalar("1", measures.place()));
        measure = Shorthand.with(measure, "label", new Node.Scalar("People alive", measures.place()));
        return Shorthand.with(file, "measures", Shorthand.with(measures, NAME, measure));
    }
}
