package org.spillover.core.engine.rows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.CohortProgram;
import org.spillover.core.model.compile.CompiledStep;
import org.spillover.core.trace.TraceLayout;

/**
 * How a program is to be laid out. It follows from the model and the breakdown alone, so every worker adds in the same
 * order.
 *
 * @param by the breakdown beyond the payer
 * @param along the strata that run along a row; none for a small model
 * @param lanes how many runs can go through the cycles together
 */
public record Arrangement(
        Model model, CohortProgram program, List<Dimension> by, TraceLayout layout, List<Dimension> along, int lanes) {
    private static final int MOST_LANES = 256;
    /** A small model's lanes are cut back so that a batch's people stay in the processor's cache. */
    private static final int SMALL_BATCH_CELLS = 1 << 16;
    /** A large model has lanes while a batch takes no more numbers than this. */
    private static final int LARGE_BATCH_CELLS = 1 << 22;

    private static final int BATCH_TRACE_NUMBERS = 1 << 20;

    public static Arrangement of(Model model, List<Dimension> by) {
        CohortProgram program = CohortProgram.of(model);
        return of(model, program, by, Columns.longStrata(model, program));
    }

    /** The arrangement of one part of the model. */
    public Arrangement part(CohortProgram part, Dimension stratum) {
        return of(model, part, by.stream().filter(each -> !each.equals(stratum)).toList(), along);
    }

    private static Arrangement of(Model model, CohortProgram program, List<Dimension> by, List<Dimension> along) {
        TraceLayout layout = TraceLayout.of(model, by);
        long traces = BATCH_TRACE_NUMBERS / ((layout.cycles() + 1L) * layout.width());
        long lanes;
        if (along.isEmpty()) {
            lanes = Math.min(MOST_LANES, Math.min(traces, SMALL_BATCH_CELLS / program.people()));
        } else {
            double fitting = Math.min((double) traces, LARGE_BATCH_CELLS / cellsOfALane(program, along));
            lanes = fitting >= Loops.MOST_LANES ? Loops.MOST_LANES : 1;
        }
        return new Arrangement(model, program, by, layout, along, (int) Math.max(1, lanes));
    }

    /** The people, as many again on their way, the terms, and the factors that are cut from those. */
    private static double cellsOfALane(CohortProgram program, List<Dimension> along) {
        double cells = 2 * program.people() + program.cells();
        for (CompiledStep step : program.steps().toList()) {
            for (Transition flow : step.transitions()) {
                State state = flow.from().orElse(flow.to());
                cells += cellsOfFactors(flow.amount(), state, flow.spread(), along);
                for (Earning earning : flow.earnings()) {
                    cells += cellsOfFactors(earning.amount(), state, flow.spread(), along);
                }
            }
            for (Map.Entry<State, Term> exits : step.leaving().entrySet()) {
                cells += cellsOfFactors(exits.getValue(), exits.getKey(), List.of(), along);
            }
            for (Accrual accrual : step.accruals()) {
                cells += accrual.state()
                        .map(state -> cellsOfFactors(accrual.earning().amount(), state, List.of(), along))
                        .orElse(0.0);
            }
        }
        return cells;
    }

    /** A factor fills a whole row, even if it differs only between lanes. */
    private static double cellsOfFactors(Term term, State state, List<Dimension> spread, List<Dimension> along) {
        return Stream.concat(term.dimensions().stream(), along.stream())
                .distinct()
                .mapToDouble(each -> state.dimensions().contains(each) && !spread.contains(each)
                        ? state.levels(each).size()
                        : each.size())
                .reduce(1, (a, b) -> a * b);
    }

    /** How many more numbers a large model's batch may take. */
    public double spareCells() {
        return LARGE_BATCH_CELLS - lanes * cellsOfALane(program, along);
    }

    public boolean isSmall() {
        return along.isEmpty();
    }

    /** The lanes that a batch of this many runs takes, some of which may be wasted. */
    int lanesFor(int runs) {
        if (isSmall() || runs == 1) {
            return runs;
        }
        return runs <= lanes / 2 ? lanes / 2 : lanes;
    }

    /** The numbers in a trace. */
    public int traceSize() {
        return Math.multiplyExact(layout.cycles() + 1, layout.width());
    }
}
