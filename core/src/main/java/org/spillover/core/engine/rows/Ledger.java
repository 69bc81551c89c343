package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.engine.rows.Tally.Account;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.TraceLayout;

/** Gathers one cycle's line of each trace in the batch. */
final class Ledger {
    /** The tally of an earning for the rows that are like the one at an address. */
    record Claim(Earning earning, int[] address, Tally tally) {}

    private record Use(Factor weight, Account account, Fault.Culprit culprit) {}

    private final TraceLayout layout;
    private final Columns columns;
    private final Optional<Dimension> payer;
    private final CellIndex slots;

    private final int width;
    /** This cycle's line and then, if the model defers anything, the next one's. */
    private final int held;
    /** The line, cut into pages. With many lanes each number has its own, so that adding to it is vectorised. */
    private final double[][] pages;

    private final int pageSize;
    private final Map<List<Dimension>, int[]> offsets = new HashMap<>();
    private final Map<Use, Tally> tallies = new HashMap<>();
    private final List<Claim> claims = new ArrayList<>();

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
        this.held = model.dynamics().earnings().anyMatch(Earning::deferred) ? 2 * width : width;
        this.pageSize = columns.isSingle() ? 1 : held;
        this.pages = new double[held / pageSize][pageSize * columns.lanes().capacity()];
    }

    Account people(State state, int[] address) {
        return account(
                layout.peopleColumn(
                        state.index(), payer.map(by -> address[by.index()]).orElse(0)),
                columns.nowhere());
    }

    /** Rows that earn the same amount for the same account get the same tally. */
    Tally tally(Earner earner, int[] address) {
        Earning earning = earner.earning();
        int[] whose = earning.payer().isPresent()
                ? Columns.with(address, payer.orElseThrow(), earning.payer().getAsInt())
                : address;
        Account account = account(earner.firstColumn() + slots.cellAt(whose), whose);
        return tallies.computeIfAbsent(new Use(earner.amounts().at(address), account, earner.culprit()), use -> {
            Tally tally = new Tally(use.weight(), account, columns.lanes(), use.culprit());
            claims.add(new Claim(earning, address, tally));
            return tally;
        });
    }

    /** In the order in which they were made, which is the same wherever a program is laid out. */
    List<Claim> claims() {
        return claims;
    }

    /** The first column of the series that an earning adds to. */
    int columnOf(Earning earning) {
        int series = layout.series().indexOf(new Series(earning.measure(), earning.offset()));
        return layout.amountColumn(series, 0) + (earning.deferred() ? width : 0);
    }

    private Account account(int column, int[] address) {
        List<Dimension> along = new ArrayList<>(columns.along());
        along.removeIf(dimension -> address[dimension.index()] != Columns.ALONG);
        return new Account(
                pages[column / pageSize],
                column % pageSize,
                offsets.computeIfAbsent(along, varying -> columns.offsets(slots, varying)));
    }

    /** Moves the line into the values of the first lanes' traces, and starts the next. */
    void close(double[][] traces, int cycle) {
        int lanes = columns.lanes().inUse();
        int start = cycle * width;
        for (int lane = 0; lane < traces.length; lane++) {
            double[] trace = traces[lane];
            if (columns.isSingle()) {
                for (int column = 0; column < width; column++) {
                    trace[start + column] = pages[column][lane];
                }
            } else {
                for (int column = 0; column < width; column++) {
                    trace[start + column] = pages[0][column * lanes + lane];
                }
            }
        }
        beginNextLine(lanes);
    }

    /** The same for a small model's traces that lie side by side in one array. */
    void close(double[] traces, int stride, int cycle) {
        int lanes = columns.lanes().inUse();
        for (int column = 0; column < width; column++) {
            System.arraycopy(pages[column], 0, traces, (cycle * width + column) * stride, lanes);
        }
        beginNextLine(lanes);
    }

    /** The same for some columns of a single run of long rows. */
    void closeSome(double[] trace, int cycle, int[] some) {
        for (int column : some) {
            trace[cycle * width + column] = pages[0][column];
        }
        beginNextLine(1);
    }

    private void beginNextLine(int lanes) {
        int deferred = held - width;
        if (columns.isSingle()) {
            for (int column = 0; column < deferred; column++) {
                System.arraycopy(pages[width + column], 0, pages[column], 0, lanes);
            }
            for (int column = deferred; column < held; column++) {
                Arrays.fill(pages[column], 0, lanes, 0);
            }
        } else {
            System.arraycopy(pages[0], width * lanes, pages[0], 0, deferred * lanes);
            Arrays.fill(pages[0], deferred * lanes, held * lanes, 0);
        }
    }

    /** Whether one cycle adds to the next one's line. */
    boolean defers() {
        return held > width;
    }

    void clear() {
        for (double[] page : pages) {
            Arrays.fill(page, 0);
        }
    }
}
