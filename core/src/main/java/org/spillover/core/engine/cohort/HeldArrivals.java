package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.State;

/** Holds the arrivals of one step that cannot join their row until its own people have left, or would move twice. */
final class HeldArrivals {
    private final Population population;
    private final Factor whole;
    private final Map<PeopleRow, PeopleRow> byTarget = new HashMap<>();
    private final Map<State, @Nullable PeopleRow[]> byCell = new HashMap<>();
    private final List<PeopleRow> targets = new ArrayList<>();
    private final List<PeopleRow> arrivals = new ArrayList<>();
    private boolean usedEveryCycle;
    private boolean used;

    HeldArrivals(Population population, Factor whole) {
        this.population = population;
        this.whole = whole;
    }

    /** The row that takes a target's arrivals. */
    PeopleRow at(PeopleRow target) {
        usedEveryCycle = true;
        return twin(target);
    }

    /** The same for each of a state's rows, by {@link Population#grid}. Whoever fills one must say so to {@link #use}. */
    @Nullable
    PeopleRow[] at(State state) {
        return byCell.computeIfAbsent(state, any -> {
            CellIndex grid = population.grid(state);
            @Nullable PeopleRow[] rows = new PeopleRow[grid.size()];
            population.rows(state).forEach(row -> rows[grid.cellAt(row.address)] = twin(row));
            return rows;
        });
    }

    private PeopleRow twin(PeopleRow target) {
        return byTarget.computeIfAbsent(target, any -> {
            PeopleRow twin = target.twin();
            targets.add(target);
            arrivals.add(twin);
            return twin;
        });
    }

    void use() {
        used = true;
    }

    void release() {
        for (int i = 0; (used || usedEveryCycle) && i < arrivals.size(); i++) {
            PeopleRow held = arrivals.get(i);
            if (!held.isEmpty()) {
                targets.get(i).receive(held, whole);
                held.clear();
            }
        }
        used = false;
    }

    void clear() {
        arrivals.forEach(PeopleRow::clear);
    }
}
