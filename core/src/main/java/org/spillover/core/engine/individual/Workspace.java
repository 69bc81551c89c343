package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.PersonEvent;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Terms;

/** What the parts of one simulator share: the people in hand, the values of terms, and the ledger. */
final class Workspace {
    private static final int MOST_EVENTS = 100_000;

    final Model model;
    final Terms terms;
    final People people;
    final Fields fields;
    final Vectors vectors;
    final Ledger ledger;

    /** The people in hand. */
    Block block = new Block(0, 0, 0, 0);

    /** The model's starting population, or 1 if it has none. */
    double population = 1;

    /** Whether to leave out all that belongs to none of those who started: later entrants, and lump sums. */
    boolean startersOnly;

    /** If not null, whose histories are being kept. */
    @Nullable
    Block watched;

    final List<PersonEvent> events = new ArrayList<>();

    /** The absorbing states whose people something still asks about. */
    private final Set<State> stillCounted = new HashSet<>();

    Workspace(Model model, List<Dimension> by, Terms terms) {
        this.model = model;
        this.terms = terms;
        this.people = new People(model);
        this.fields = new Fields(Lanes.none(), Headcount::new);
        this.vectors = new Vectors(fields, people);
        this.ledger = new Ledger(model, by, people);
        model.dynamics().counts().forEach(count -> stillCounted.addAll(count.states()));
        model.dynamics().accruals().forEach(accrual -> accrual.state().ifPresent(stillCounted::add));
    }

    /** How many of the model's people each of those who started stands for. */
    double unit() {
        return population / block.people();
    }

    boolean follows(State state) {
        return !state.absorbing() || model.dynamics().continuous() || stillCounted.contains(state);
    }

    /** Adds a move to the histories of those of its people who are watched. */
    void witness(Transition flow, Group moved, double[] years) {
        Block whose = watched;
        for (int i = 0; whose != null && i < moved.size; i++) {
            int person = moved.who[i];
            long number = people.number[person];
            if (number >= whose.first() && number < whose.first() + whose.people()) {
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
                events.add(new PersonEvent(number, years[i], flow.flow().label(), flow.to(), levels, traits));
            }
        }
    }

    /** A field that counts people, scaled to the model's population. */
    private final class Headcount extends Field {
        private final List<State> states;
        private final Vector[] weights;

        Headcount(Shape shape, List<State> states, List<Term> weights) {
            super(shape, List.of());
            this.states = states;
            this.weights = vectors.of(weights);
        }

        @Override
        protected boolean isVolatile() {
            return true;
        }

        @Override
        protected boolean compute() {
            Arrays.fill(cells, 0);
            int[] by = grid.dimensions().stream().mapToInt(Dimension::index).toArray();
            int[] strides = grid.dimensions().stream().mapToInt(grid::stride).toArray();
            for (int at = 0; at < states.size(); at++) {
                for (Group group : people.in(states.get(at))) {
                    group.touch();
                    double[] counts = weights[at].of(group);
                    for (int i = 0; i < group.size; i++) {
                        int cell = 0;
                        for (int d = 0; d < by.length; d++) {
                            cell += strides[d] * people.levels[by[d]][group.who[i]];
                        }
                        cells[cell] += counts[i] * people.weight[group.who[i]];
                    }
                }
            }
            double unit = unit();
            Arrays.setAll(cells, cell -> cells[cell] * unit);
            return true;
        }
    }
}
