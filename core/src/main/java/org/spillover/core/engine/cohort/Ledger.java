package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.TraceLayout;

/** Gathers one cycle's line of each trace in the batch. */
final class Ledger {
    private final TraceLayout layout;
    private final Columns columns;
    private final Optional<Dimension> payer;
    private final CellIndex slots;

    private final double[] line;
    private final double[][] lanes;
    private final Map<List<Dimension>, int[]> offsets = new HashMap<>();

    Ledger(Model model, List<Dimension> by, TraceLayout layout, Columns columns) {
        this.layout = layout;
        this.columns = columns;
        this.payer = model.payer();
        List<Dimension> axes = new ArrayList<>(payer.stream().toList());
        axes.addAll(by);
        this.slots = new CellIndex(
                axes,
                layout.axes().stream()
                        .skip(payer.isPresent() ? 0 : 1)
                        .mapToInt(axis -> axis.levels().size())
                        .toArray());
        this.line = new double[columns.areLanes() ? 0 : layout.width()];
        this.lanes = new double[columns.areLanes() ? layout.width() : 0][columns.capacity()];
    }

    Account people(State state, int[] address) {
        return account(
                layout.peopleColumn(
                        state.index(), payer.map(by -> address[by.index()]).orElse(0)),
                columns.nowhere());
    }

    int seriesOf(Earning earning) {
        return layout.series().indexOf(new Series(earning.measure(), earning.offset()));
    }

    /** @param paidBy if present, the payer in place of the address's */
    Account earned(int series, OptionalInt paidBy, int[] address) {
        int[] whose = paidBy.isPresent() ? Columns.with(address, payer.orElseThrow(), paidBy.getAsInt()) : address;
        return account(layout.amountColumn(series, slots.cellAt(whose)), whose);
    }

    private Account account(int column, int[] address) {
        if (columns.areLanes()) {
            return Account.inLanes(lanes[column]);
        }
        List<Dimension> along = new ArrayList<>(columns.along());
        along.removeIf(dimension -> address[dimension.index()] != Columns.ALONG);
        return Account.at(line, column, offsets.computeIfAbsent(along, varying -> columns.offsets(slots, varying)));
    }

    /** Moves the line into each trace's values, and starts the next. */
    void close(double[][] traces, int cycle) {
        int start = cycle * layout.width();
        if (columns.areLanes()) {
            for (int lane = 0; lane < traces.length; lane++) {
                double[] trace = traces[lane];
                for (int column = 0; column < lanes.length; column++) {
                    trace[start + column] = lanes[column][lane];
                }
            }
        } else {
            System.arraycopy(line, 0, traces[0], start, line.length);
        }
        clear();
    }

    void clear() {
        Arrays.fill(line, 0);
        for (double[] column : lanes) {
            Arrays.fill(column, 0);
        }
    }
}
