package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spillover.core.engine.cohort.Tally.Account;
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

    private final int width;
    /** This cycle's line and then, if the model defers anything, the next one's. */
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
        this.width = layout.width();
        int held = model.dynamics().earnings().anyMatch(Earning::deferred) ? 2 * width : width;
        this.line = new double[columns.areLanes() ? 0 : held];
        this.lanes = new double[columns.areLanes() ? held : 0][columns.capacity()];
    }

    Account people(State state, int[] address) {
        return account(
                layout.peopleColumn(
                        state.index(), payer.map(by -> address[by.index()]).orElse(0)),
                columns.nowhere());
    }

    /** The first column of the series that an earning adds to. */
    int columnOf(Earning earning) {
        int series = layout.series().indexOf(new Series(earning.measure(), earning.offset()));
        return layout.amountColumn(series, 0) + (earning.deferred() ? width : 0);
    }

    /** @param paidBy if present, the payer in place of the address's */
    Account earned(int column, OptionalInt paidBy, int[] address) {
        int[] whose = paidBy.isPresent() ? Columns.with(address, payer.orElseThrow(), paidBy.getAsInt()) : address;
        return account(column + slots.cellAt(whose), whose);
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
        int start = cycle * width;
        if (columns.areLanes()) {
            for (int lane = 0; lane < traces.length; lane++) {
                double[] trace = traces[lane];
                for (int column = 0; column < width; column++) {
                    trace[start + column] = lanes[column][lane];
                }
            }
        } else {
            System.arraycopy(line, 0, traces[0], start, width);
        }
        beginNextLine();
    }

    private void beginNextLine() {
        int deferred = Math.max(line.length, lanes.length) - width;
        if (columns.areLanes()) {
            for (int column = 0; column < deferred; column++) {
                System.arraycopy(lanes[width + column], 0, lanes[column], 0, columns.capacity());
            }
            for (int column = deferred; column < lanes.length; column++) {
                Arrays.fill(lanes[column], 0);
            }
        } else {
            System.arraycopy(line, width, line, 0, deferred);
            Arrays.fill(line, deferred, line.length, 0);
        }
    }

    void clear() {
        Arrays.fill(line, 0);
        for (double[] column : lanes) {
            Arrays.fill(column, 0);
        }
    }
}
