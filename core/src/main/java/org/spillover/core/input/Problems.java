package org.spillover.core.input;

import java.util.ArrayList;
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

    /** A table can be wrong in a million cells; nobody reads that many messages, and no service should hold them. */
    private static final int MOST_KEPT = 200;

    private final Set<Problem> found = new LinkedHashSet<>();
    private boolean more;

    public void add(Place place, String cause) {
        add(new Problem(place, cause));
    }

    private void add(Problem problem) {
        if (found.size() < MOST_KEPT) {
            found.add(problem);
        } else if (!found.contains(problem)) {
            more = true;
        }
    }

    /** Reads one part of a file. If it is bad, keeps its problems and lets the reading go on. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (BadInputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, for a part that yields no value. */
    public void check(Runnable part) {
        try {
            part.run();
        } catch (BadInputException e) {
            e.problems().forEach(this::add);
        }
    }

    /** Gives up on a part that depends on a bad one. That one's problem is on record, and more would bury it. */
    public static BadInputException alreadyReported() {
        return new BadInputException(List.of());
    }

    public boolean any() {
        return !found.isEmpty();
    }

    /** Whether it has more than it keeps, so that looking for others is a waste. */
    public boolean overflowing() {
        return more;
    }

    public List<Problem> list() {
        List<Problem> list = new ArrayList<>(found);
        list.sort(IN_FILE_ORDER);
        if (more) {
            Place file = Place.of(list.get(list.size() - 1).place().file());
            list.add(new Problem(file, "There are more problems than these. Mend these first."));
        }
        return List.copyOf(list);
    }

    public void throwIfAny() {
        if (any()) {
            throw new BadInputException(list());
        }
    }
}
