package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.PersonEvent;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.Transition;

/** Writes down the moves of some people. */
final class Witness {
    private static final int MOST_EVENTS = 100_000;

    final List<PersonEvent> events = new ArrayList<>();

    private final Block watched;
    private final Model model;
    private final People people;

    Witness(Block watched, Workspace space) {
        this.watched = watched;
        this.model = space.model;
        this.people = space.people;
    }

    /** @param years when each moved, by their place */
    void saw(Transition flow, Group moved, IntToDoubleFunction years) {
        for (int i = 0; i < moved.size; i++) {
            int person = moved.who[i];
            long number = people.number[person];
            if (number >= watched.first() && number < watched.first() + watched.people()) {
                add(flow, person, years.applyAsDouble(person));
            }
        }
    }

    private void add(Transition flow, int person, double years) {
        if (events.size() == MOST_EVENTS) {
            throw Impossible.of(
                    flow.flow(), "takes these histories past " + MOST_EVENTS + " moves. Ask for fewer people.");
        }
        List<@Nullable String> levels = new ArrayList<>();
        for (Dimension dimension : model.dimensions()) {
            int level = people.levels[dimension.index()][person];
            levels.add(level < 0 ? null : dimension.levels().get(level));
        }
        List<Double> traits = model.dynamics().traits().stream()
                .map(trait -> people.traits[trait.index()][person])
                .toList();
        events.add(new PersonEvent(people.number[person], years, flow.flow().label(), flow.to(), levels, traits));
    }
}
