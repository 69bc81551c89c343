package org.spillover.core.engine.individual;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.bind.Terms;

/** What the parts of one simulator share: the people in hand, the values of terms, and the ledger. */
final class Workspace {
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

    /** Null unless histories are being kept. */
    @Nullable
    Witness witness;

    /** The absorbing states whose people something still asks about. */
    private final Set<State> stillCounted = new HashSet<>();

    Workspace(Model model, List<Dimension> by, Terms terms) {
        this.model = model;
        this.terms = terms;
        this.people = new People(model);
        this.fields = new Fields(Lanes.none(), (shape, states, weights) -> new Headcount(shape, states, weights, this));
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
}
