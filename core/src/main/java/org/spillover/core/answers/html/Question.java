package org.spillover.core.answers.html;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table, and the query parameters that it is asked with. */
record Question(String table, Map<String, List<String>> parameters) {
    Question {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    Question of(String otherTable) {
        return new Question(otherTable, parameters);
    }

    Question with(String name, String value) {
        return with(name, List.of(value));
    }

    Question with(String name, List<String> values) {
        Map<String, List<String>> changed = new LinkedHashMap<>(parameters);
        changed.put(name, values);
        return new Question(table, changed);
    }

    Question without(String... names) {
        Map<String, List<String>> changed = new LinkedHashMap<>(parameters);
        changed.keySet().removeAll(Arrays.asList(names));
        return new Question(table, changed);
    }
}
