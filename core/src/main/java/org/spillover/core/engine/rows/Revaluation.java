package org.spillover.core.engine.rows;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.input.Place;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.compile.CompiledStep;
import org.spillover.core.trace.TraceLayout;

/** Works out some measures of a run from the {@link Exposures} of another, whose people moved in the same way. */
public final class Revaluation {
    private final Plan plan;
    private final Bench bench;
    private final Fields fields;
    private final Ledger ledger;
    private final int[] setupMoments;
    private final int[] cycleMoments;
    /** By claim; null for those of other measures. */
    private final Tally[] tallies;
    /** The columns of a trace that belong to those measures. */
    private final int[] revalued;

    /** @param measures by their indices; none of their amounts may count people */
    Revaluation(Plan plan, List<Ledger.Claim> claims, BitSet measures) {
        this.plan = plan;
        Columns columns = new Columns(plan.model(), plan.along(), Lanes.none());
        this.bench = new Bench(columns);
        RowFactors factors =
                new RowFactors(columns, new Population(plan.model(), List.of(), columns), bench, Place.of(""));
        this.fields = factors.fields();
        this.ledger = new Ledger(plan.model(), plan.by(), plan.layout(), columns);
        this.setupMoments =
                plan.program().setup().stream().mapToInt(CompiledStep::moment).toArray();
        this.cycleMoments =
                plan.program().cycle().stream().mapToInt(CompiledStep::moment).toArray();
        this.tallies = new Tally[claims.size()];
        Map<Earning, Earner> earners = new HashMap<>();
        for (int i = 0; i < tallies.length; i++) {
            Ledger.Claim claim = claims.get(i);
            if (measures.get(claim.earning().measure().index())) {
                Earner earner = earners.computeIfAbsent(claim.earning(), each -> Earner.of(each, factors, ledger));
                tallies[i] = ledger.tally(earner, claim.address());
            }
        }
        TraceLayout layout = plan.layout();
        this.revalued = IntStream.range(0, layout.series().size())
                .filter(series ->
                        measures.get(layout.series().get(series).measure().index()))
                .flatMap(series -> IntStream.range(layout.amountColumn(series, 0), layout.amountColumn(series + 1, 0)))
                .toArray();
    }

    /**
     * The values of the run's trace; empty if it has to be made in full, to find whether it fails.
     *
     * @param others the values of the trace whose exposures these are
     */
    public Optional<double[]> of(RunInputs run, Exposures exposures, double[] others) {
        double[] values = others.clone();
        ledger.clear();
        fields.begin(List.of(run));
        for (int cycle = 0; cycle <= plan.layout().cycles(); cycle++) {
            for (int moment : cycle == 0 ? setupMoments : cycleMoments) {
                fields.refresh(moment, cycle);
            }
            if (!exposures.tallyAgain(cycle, tallies, bench)) {
                return Optional.empty();
            }
            ledger.closeSome(values, cycle, revalued);
        }
        return Optional.of(values);
    }
}
