package org.spillover.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.State;

/** Holds the arrivals of one step that cannot join their row until its own people have left, or would move twice. */
final class Waiting {
    private final Population population;
    private final Factor whole;
    private final Map<Row, Row> byTarget = new HashMap<>();
    private final Map<State, @Nullable Row[]> byCell = new HashMap<>();
    private final List<Row> targets = new ArrayList<>();
    private final List<Row> arrivals = new ArrayList<>();
    private boolean usedEveryCycle;
    private boolean used;

    Waiting(Population population, Factor whole) {
        this.population = population;
        this.whole = whole;
    }

    /** The row that takes a target's arrivals. */
    Row at(Row target) {
        usedEveryCycle = true;
        return twin(target);
    }

    /** The same for each of a state's rows, by {@link Population#grid}. Whoever fills one must say so to {@link #use}. */
    @Nullable
    Row[] at(State state) {
        return byCell.computeIfAbsent(state, any -> {
            Grid grid = population.grid(state);
            @Nullable Row[] rows = new Row[grid.size()];
            population.rows(state).forEach(row -> rows[grid.cellAt(row.address)] = twin(row));
            return rows;
        });
    }

    private Row twin(Row target) {
        return byTarget.computeIfAbsent(target, any -> {
            Row twin = target.twin();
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
            Row held = arrivals.get(i);
            if (!held.isEmpty()) {
                targets.get(i).receive(held, whole);
                held.clear();
            }
        }
        used = false;
    }

    void clear() {
        arrivals.forEach(Row::clear);
    }
}
