package org.spillover.scenario.queue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.scenario.Database;
import org.spillover.scenario.progress.StudyState;

/**
 * Which studies to list.
 *
 * @param text found anywhere in a name, a model or an owner, in either case
 * @param owner a whole name
 */
public record StudyFilter(Optional<StudyState> state, Optional<String> text, Optional<String> owner) {

    /** In the query language, with the values that {@link #values} gives. */
    String condition() {
        return "state in :states"
                + (owner.isPresent() ? " and owner = :owner" : "")
                + (text.isPresent()
                        ? " and (locate(lower(:text), lower(name)) > 0 or locate(lower(:text), lower(modelName)) > 0"
                                + " or locate(lower(:text), lower(owner)) > 0)"
                        : "");
    }

    Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        values.put("states", state.map(List::of).orElse(List.of(StudyState.values())));
        owner.ifPresent(name -> values.put("owner", Database.text(name)));
        text.ifPresent(words -> values.put("text", Database.text(words)));
        return values;
    }
}
