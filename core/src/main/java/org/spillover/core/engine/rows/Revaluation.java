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
    private final Arrangement arrangement;
    private final WorkingRows working;
    private final Fields fields;
    private final Ledger ledger;
    private final int[] setupMoments;
    private final int[] cycleMoments;
    /** By claim; null for those of other measures. */
    private final Tally[] tallies;
    /** The columns of a trace that belong to those measures. */
    private final int[] revalued;

    /** @param measures by their indices; none of their amounts may count people */
    Revaluation(Arrangement arrangement, List<Ledger.Claim> claims, BitSet measures) {
        this.arrangement = arrangement;
        Columns columns = new Columns(arrangement.model(), arrangement.along(), Lanes.none());
        this.working = new WorkingRows(columns);
        RowFactors factors =
                new RowFactors(columns, new Population(arrangement.model(), List.of(), columns), working, Place.of(""));
        this.fields = factors.fields();
        this.ledger = new Ledger(arrangement.model(), arrangement.by(), arrangement.layout(), columns);
        this.setupMoments = arrangement.program().setup().stream()
                .mapToInt(CompiledStep::moment)
                .toArray();
        this.cycleMoments = arrangement.program().cycle().stream()
                .mapToInt(CompiledStep::moment)
                .toArray();
        this.tallies = new Tally[claims.size()];
        Map<Earning, Earner> earners = new HashMap<>();
        for (int i = 0; i < tallies.length; i++) {
            Ledger.Claim claim = claims.get(i);
            if (measures.get(claim.earning().measure().index())) {
                Earner earner = earners.computeIfAbsent(claim.earning(), each -> Earner.of(each, factors, ledger));
                tallies[i] = ledger.tally(earner, claim.address());
            }
        }
        TraceLayout layout = arrangement.layout();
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
        for (int cycle = 0; cycle <= arrangement.layout().cycles(); cycle++) {
            for (int moment : cycle == 0 ? setupMoments : cycleMoments) {
                fields.refresh(moment, cycle);
            }
            if (!exposures.tallyAgain(cycle, tallies, working)) {
                return Optional.empty();
            }
            ledger.closeSome(values, cycle, revalued);
        }
        return Optional.of(values);
    }
}
