package org.spillover.core.engine.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.cohort.Tally.Account;
import org.spillover.core.engine.terms.Field;

/** A field that counts people. */
final class Headcount extends Field {
    private final Census census;

    Headcount(
            Shape shape,
            Columns columns,
            List<Factors> sources,
            Map<PeopleRow, Factor> weights,
            Fault.Culprit culprit) {
        super(shape, sources);
        int[] offsets = columns.offsets(grid, grid.dimensions());
        Census.Builder builder = new Census.Builder();
        weights.forEach((row, weight) -> {
            int cell = grid.cellAt(row.address);
            Account account = hasLanes ? Account.inLanes(lanes[cell]) : Account.at(cells, cell, offsets);
            builder.add(row, new Tally(weight, account, culprit));
        });
        census = builder.build();
    }

    @Override
    protected boolean isVolatile() {
        return true;
    }

    @Override
    protected boolean compute() {
        Arrays.fill(cells, 0);
        for (double[] cell : lanes) {
            Arrays.fill(cell, 0);
        }
        census.take();
        return true;
    }
}
