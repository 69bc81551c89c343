package org.spillover.core.engine.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Field;

/** A field that counts people. */
final class Headcount extends Field {
    private record Use(Factor weight, int cell) {}

    private final Census census;

    Headcount(
            Shape shape,
            Columns columns,
            WorkingRows working,
            List<Factors> sources,
            Map<PeopleRow, Factor> weights,
            Fault.Culprit culprit) {
        super(shape, sources);
        int[] offsets = columns.offsets(grid, grid.dimensions());
        Census.Builder builder = new Census.Builder();
        Map<Use, Tally> tallies = new HashMap<>();
        weights.forEach((row, weight) -> builder.add(
                row,
                tallies.computeIfAbsent(
                        new Use(weight, grid.cellAt(row.address)),
                        use -> new Tally(weight, new Tally.Account(cells, use.cell(), offsets), batch, culprit))));
        census = builder.build(sources, working);
    }

    @Override
    protected boolean isVolatile() {
        return true;
    }

    @Override
    protected boolean compute() {
        useWidth(batch.inUse());
        Arrays.fill(cells, 0, grid.size() * width(), 0);
        census.take();
        return true;
    }
}
