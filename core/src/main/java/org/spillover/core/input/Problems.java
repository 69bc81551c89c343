package org.spillover.core.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers the errors of one reading, so that the user hears of all of them at once. */
public final class Problems {
    private static final Comparator<Problem> IN_FILE_ORDER = Comparator.comparing(
            Problem::place,
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column));

    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String cause) {
        found.add(new Problem(place, cause));
    }

    /** Reads one part of a file. If it is bad, keeps its problems and lets the reading go on. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (BadInputException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, for a part that yields no value. */
    public void check(Runnable part) {
        try {
            part.run();
        } catch (BadInputException e) {
            found.addAll(e.problems());
        }
    }

    public List<Problem> list() {
        return found.stream().sorted(IN_FILE_ORDER).toList();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
