package org.spillover.core.input;

import java.util.LinkedHashMap;
import java.util.Map;

/** Spells out the short forms of the file format, so that each reader meets only the long one. */
public final class Shorthand {
    private Shorthand() {}

    /** A value that is no mapping stands for a mapping with just this key: {@code 0.5} for {@code {value: 0.5}}. */
    public static Node.Mapping under(String key, Node value) {
        return value instanceof Node.Mapping mapping
                ? mapping
                : new Node.Mapping(Map.of(key, entry(key, value)), value.place());
    }

    public static Node.Entry entry(String key, Node value) {
        return new Node.Entry(new Node.Scalar(key, value.place()), value);
    }

    /** The mapping with one more key, or another value for it. */
    public static Node.Mapping with(Node.Mapping mapping, String key, Node value) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.byName());
        entries.put(key, entry(key, value));
        return new Node.Mapping(entries, mapping.place());
    }
}
