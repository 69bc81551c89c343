package org.spillover.core.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;

/**
 * What the numbers in each cycle of a {@link Trace} are: people by state and payer, then each series' undiscounted
 * amounts by payer and breakdown. Stored traces depend on this order.
 */
public final class TraceLayout {
    private final int cycles;
    private final List<String> states;
    private final List<Series> series;
    private final List<Axis> axes;
    private final int payers;
    private final int slots;

    private TraceLayout(int cycles, List<String> states, List<Series> series, List<Axis> axes) {
        this.cycles = cycles;
        this.states = states;
        this.series = series;
        this.axes = List.copyOf(axes);
        this.payers = axes.get(0).levels().size();
        this.slots = axes.stream().mapToInt(axis -> axis.levels().size()).reduce(1, Math::multiplyExact);
    }

    /** @param by the breakdown beyond the payer */
    public static TraceLayout of(Model model, List<Dimension> by) {
        return of(model, by, model.dynamics().earnings());
    }

    /** The layout of the traces that release 0.1 stored. It took every {@code amount} once, at the cycle's start. */
    public static TraceLayout ofRelease01(Model model, List<Dimension> by) {
        Dynamics dynamics = model.dynamics();
        Stream<Measure.Earning> counted = dynamics.accruals().stream().map(accrual -> {
            Measure.Earning earning = accrual.earning();
            return accrual.state().isPresent()
                    ? earning
                    : new Measure.Earning(earning.measure(), dynamics.withinCycle(), earning.amount(), earning.place());
        });
        return of(model, by, Stream.concat(counted, dynamics.transitions().flatMap(flow -> flow.earnings().stream())));
    }

    private static TraceLayout of(Model model, List<Dimension> by, Stream<Measure.Earning> earnings) {
        Dynamics dynamics = model.dynamics();
        List<Axis> axes = new ArrayList<>();
        axes.add(new Axis("payer", model.payer().map(Dimension::levels).orElse(List.of("all"))));
        by.forEach(dimension -> axes.add(new Axis(dimension.name(), levels(dimension, dynamics))));
        List<Series> series = earnings.flatMap(earning -> Series.of(earning, dynamics.continuous()))
                .distinct()
                .sorted(Comparator.comparingInt((Series one) -> one.measure().index())
                        .thenComparingDouble(Series::offset))
                .toList();
        return new TraceLayout(
                model.timeline().cycles(),
                model.states().stream().map(State::name).toList(),
                series,
                axes);
    }

    /** What is earned outside a dimension gets a level of its own, so that the breakdown adds up. */
    private static List<String> levels(Dimension dimension, Dynamics dynamics) {
        boolean covered = dynamics.accruals().stream()
                        .allMatch(accrual -> accrual.dimensions().contains(dimension))
                && dynamics.transitions()
                        .filter(flow -> !flow.earnings().isEmpty())
                        .allMatch(flow -> flow.knows(dimension));
        String outside = dimension.levels().contains("none") ? "(none)" : "none";
        return covered
                ? dimension.levels()
                : Stream.concat(dimension.levels().stream(), Stream.of(outside)).toList();
    }

    /** The last cycle. A trace holds one more, since it begins with cycle 0. */
    public int cycles() {
        return cycles;
    }

    /** The count of numbers in one cycle. */
    public int width() {
        return amountColumn(series.size(), 0);
    }

    public List<String> states() {
        return states;
    }

    /** Just "all" for a model without payers. */
    public List<String> payers() {
        return axes.get(0).levels();
    }

    public List<Series> series() {
        return series;
    }

    /** The payer, then the breakdown. */
    public List<Axis> axes() {
        return axes;
    }

    /** The combinations of the axes' levels, numbered with the last axis running fastest. */
    public int slots() {
        return slots;
    }

    public int peopleColumn(int state, int payer) {
        return state * payers + payer;
    }

    public int amountColumn(int series, int slot) {
        return states.size() * payers + series * slots + slot;
    }
}
