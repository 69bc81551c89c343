package org.spillover.core.model.read.parameters;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Key;

/** One value of a parameter, with a band for each key. */
record Entry(List<Key.Band> bands, double value, Optional<Node> uncertainty, Supplier<Place> source)
        implements EntryIndex.Claim {
    Entry {
        bands = List.copyOf(bands);
    }

    @Override
    public Place place() {
        return source.get();
    }

    Entry with(int key, Key.Band band) {
        Key.Band[] changed = bands.toArray(Key.Band[]::new);
        changed[key] = band;
        return new Entry(List.of(changed), value, uncertainty, source);
    }
}
