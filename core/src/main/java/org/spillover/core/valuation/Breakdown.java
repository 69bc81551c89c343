package org.spillover.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.financing.Financing;
import org.spillover.core.trace.Axis;
import org.spillover.core.trace.TraceLayout;

/** The rows of a result: each payer, group of payers and level of the breakdown, and {@code all} after the levels of every axis. */
public final class Breakdown {
    private final List<Axis> axes;
    private final List<List<String>> labels;
    private final int[][] fedBySlot;

    public Breakdown(TraceLayout layout, Financing financing) {
        this.axes = Stream.concat(
                        Stream.of(new Axis("payer", financing.payersAndGroups(layout.payers()))),
                        layout.axes().stream().skip(1))
                .map(axis -> new Axis(
                        axis.name(),
                        Stream.concat(axis.levels().stream(), Stream.of(Valuation.ALL))
                                .distinct()
                                .toList()))
                .toList();
        List<int[]> fed = List.of(new int[] {0});
        for (int at = 0; at < axes.size(); at++) {
            fed = split(
                    fed,
                    layout.axes().get(at).levels().size(),
                    axes.get(at).levels().size());
        }
        this.labels = new RowLabels(axes);
        this.fedBySlot = fed.toArray(int[][]::new);
    }

    /** Adds an axis: each slot becomes one for each level, and counts in that level's rows and in those of all. */
    private static List<int[]> split(List<int[]> slots, int levels, int rowsOfAxis) {
        List<int[]> split = new ArrayList<>();
        for (int[] rows : slots) {
            for (int level = 0; level < levels; level++) {
                int own = level;
                split.add(IntStream.of(rows)
                        .flatMap(row -> IntStream.of(row * rowsOfAxis + own, (row + 1) * rowsOfAxis - 1))
                        .distinct()
                        .toArray());
            }
        }
        return split;
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<List<String>> labels() {
        return labels;
    }

    /** The rows that a slot of the trace counts in. */
    int[] fedBy(int slot) {
        return fedBySlot[slot];
    }
}
