package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** A field that counts people, scaled to the model's population. */
final class Headcount extends Field {
    private final Workspace space;
    private final List<State> states;
    private final Vector[] weights;

    Headcount(Shape shape, List<State> states, List<Term> weights, Workspace space) {
        super(shape, List.of());
        this.space = space;
        this.states = states;
        this.weights = space.vectors.of(weights);
    }

    @Override
    protected boolean isVolatile() {
        return true;
    }

    @Override
    protected boolean compute() {
        People people = space.people;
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
        double unit = space.unit();
        Arrays.setAll(cells, cell -> cells[cell] * unit);
        return true;
    }
}
