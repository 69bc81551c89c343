package org.spillover.core.engine.individual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Timeline;
import org.spillover.core.trace.Series;
import org.spillover.core.trace.TraceLayout;

/**
 * Enters in the {@link Ledger} what happens at any time. A stay costs the same however many cycles it spans: only its
 * two ends are noted, and the cycles between are filled in once, for everybody together.
 */
final class TimedLedger {
    /** For each column and cycle: the change in its level, and three moments of what falls within the cycle. */
    private static final int NOTES = 4;

    private static final double GAP = Series.GAUSS_POINTS.get(2) - 0.5;

    final double end;

    private final People people;
    private final Ledger ledger;
    private final TraceLayout layout;
    private final int cycles;
    private final double[] starts;
    private final double[] perYear;
    private final boolean even;
    private final double[] notes;

    TimedLedger(Workspace space) {
        Timeline timeline = space.model.timeline();
        this.people = space.people;
        this.ledger = space.ledger;
        this.layout = ledger.layout;
        this.cycles = timeline.cycles();
        this.starts = IntStream.rangeClosed(0, cycles + 1)
                .mapToDouble(timeline::start)
                .toArray();
        this.perYear = IntStream.rangeClosed(0, cycles)
                .mapToDouble(cycle -> 1 / timeline.length(cycle))
                .toArray();
        this.even = timeline.isEven();
        this.end = starts[cycles + 1];
        this.notes = new double[Math.multiplyExact(NOTES * (cycles + 1), layout.width())];
    }

    void clear() {
        Arrays.fill(notes, 0);
    }

    /** What happens just as a cycle ends belongs to that cycle. */
    int cycleOf(double time) {
        double early = time - Timeline.ROUNDING;
        if (even) {
            return Math.min(cycles, (int) (early * perYear[1]) + 1);
        }
        int found = Arrays.binarySearch(starts, 1, cycles + 1, early);
        return Math.max(1, found >= 0 ? found : -found - 2);
    }

    double endOf(int cycle) {
        return starts[cycle + 1];
    }

    /** The level of people or of a stock rises, from the end of this time's cycle on. */
    void raise(int column, double time, double by) {
        notes[at(column, cycleOf(time))] += by;
    }

    /** From this time on, a column earns so much more a year. */
    void flow(int column, double time, double amount) {
        int cycle = cycleOf(time);
        int at = at(column, cycle);
        double x = position(time, cycle);
        double inCycle = amount * (starts[cycle + 1] - starts[cycle]);
        notes[at] += amount;
        notes[at + 1] += inCycle * (0.5 - x);
        notes[at + 2] += inCycle * (0.25 - x * x) * 0.5;
        notes[at + 3] += inCycle * (0.125 - x * x * x) * (1.0 / 3);
    }

    /** Enters what each of a group earns, at the time on their clock. */
    void pay(Account account, Group group) {
        double[] amounts = account.amounts(group);
        int[] columns = account.columns(group);
        double[] clock = people.clock();
        for (int i = 0; i < group.size; i++) {
            pay(columns[i], clock[group.who[i]], amounts[i] * people.weight[group.who[i]]);
        }
    }

    void pay(int column, double time, double amount) {
        int cycle = cycleOf(time);
        int at = at(column, cycle);
        double x = position(time, cycle);
        notes[at + 1] += amount;
        notes[at + 2] += amount * x;
        notes[at + 3] += amount * x * x;
    }

    /** In cycles from the cycle's middle. */
    private double position(double time, int cycle) {
        return (time - starts[cycle]) * perYear[cycle] - 0.5;
    }

    private int at(int column, int cycle) {
        return (column * (cycles + 1) + cycle) * NOTES;
    }

    /** Turns the notes into the ledger's lines. */
    void close() {
        for (int column = 0; column < layout.amountColumn(0, 0); column++) {
            closeLevel(column);
        }
        int series = 0;
        while (series < layout.series().size()) {
            Measure measure = layout.series().get(series).measure();
            boolean dated = Series.isDiscounted(measure);
            for (int slot = 0; slot < layout.slots(); slot++) {
                int column = layout.amountColumn(series, slot);
                if (measure.kind() == Measure.Kind.STOCK) {
                    closeLevel(column);
                } else {
                    closeAmounts(column, dated);
                }
            }
            series += dated ? Series.GAUSS_POINTS.size() : 1;
        }
    }

    private void closeLevel(int column) {
        double level = 0;
        for (int cycle = 1; cycle <= cycles; cycle++) {
            level += notes[at(column, cycle)];
            ledger.lines[cycle * layout.width() + column] += level + notes[at(column, cycle) + 1];
        }
    }

    /** The three dates take the shares that keep an amount's sum, mean date and spread of dates. */
    private void closeAmounts(int column, boolean dated) {
        double level = 0;
        int width = layout.width();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            int at = at(column, cycle);
            int cell = cycle * width + column;
            double throughout = level / perYear[cycle];
            double sum = throughout + notes[at + 1];
            if (dated) {
                double tilt = notes[at + 2] / GAP;
                double outer = (throughout / 12 + notes[at + 3]) / (GAP * GAP);
                ledger.lines[cell] += (outer - tilt) / 2;
                ledger.lines[cell + layout.slots()] += sum - outer;
                ledger.lines[cell + 2 * layout.slots()] += (outer + tilt) / 2;
            } else {
                ledger.lines[cell] += sum;
            }
            level += notes[at];
        }
    }
}
