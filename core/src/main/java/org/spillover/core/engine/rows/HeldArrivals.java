package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.State;

/**
 * Holds some arrivals until the end of their step: those who would move twice if they joined their row before its own
 * people had left, and those who are quicker to tally all together.
 */
final class HeldArrivals {
    private record Destination(PeopleRow target, Tallies earnings) {}

    private record Held(PeopleRow people, PeopleRow target, Tallies earnings) {}

    private final Population population;
    private final WorkingRows working;
    private final Map<Destination, PeopleRow> byDestination = new HashMap<>();
    private final Map<State, @Nullable PeopleRow[]> byCell = new HashMap<>();
    private final List<Held> all = new ArrayList<>();
    private boolean usedEveryCycle;
    private boolean used;

    HeldArrivals(Population population, WorkingRows working) {
        this.population = population;
        this.working = working;
    }

    /** The row that takes a target's arrivals, who earn something as they leave it. */
    PeopleRow at(PeopleRow target, Tallies earnings) {
        usedEveryCycle = true;
        return twin(target, earnings);
    }

    /** The same for each of a state's rows, by {@link Population#grid}. Whoever fills one must say so to {@link #use}. */
    @Nullable
    PeopleRow[] at(State state) {
        return byCell.computeIfAbsent(state, any -> {
            CellIndex grid = population.grid(state);
            @Nullable PeopleRow[] rows = new PeopleRow[grid.size()];
            population.rows(state).forEach(row -> rows[grid.cellAt(row.address)] = twin(row, Tallies.NONE));
            return rows;
        });
    }

    private PeopleRow twin(PeopleRow target, Tallies earnings) {
        return byDestination.computeIfAbsent(new Destination(target, earnings), any -> {
            PeopleRow twin = target.twin();
            all.add(new Held(twin, target, earnings));
            return twin;
        });
    }

    void use() {
        used = true;
    }

    void release() {
        for (int i = 0; (used || usedEveryCycle) && i < all.size(); i++) {
            Held held = all.get(i);
            if (!held.people().isEmpty()) {
                held.earnings().add(held.people(), working.spare);
                held.people().passOn(working.whole, held.target(), working.whole);
            }
        }
        used = false;
    }

    void clear() {
        all.forEach(held -> held.people().clear());
    }
}
