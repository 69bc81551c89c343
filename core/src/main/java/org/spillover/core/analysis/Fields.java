package org.spillover.core.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Builds part of a study's description. Unlike {@link Map#of}, it keeps its order and takes nulls. */
public final class Fields {
    private final Map<String, @Nullable Object> map = new LinkedHashMap<>();

    public Fields put(String name, @Nullable Object value) {
        map.put(name, value);
        return this;
    }

    public Fields putNumber(String name, OptionalDouble value) {
        return put(name, value.isPresent() ? value.getAsDouble() : null);
    }

    public Map<String, @Nullable Object> map() {
        return map;
    }
}
