package org.spillover.core.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.input.Problem;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** A model written in a test, run with its own values and valued by its own report. */
public record Valued(Run run, Valuation valuation) {

    public static Valued of(String yaml) {
        Run run = Run.of(yaml);
        Valuation.Runs alone = new Valuation.Runs() {
            @Override
            public double[] inputsOf(Trace trace) {
                return run.model().defaults();
            }

            @Override
            public long baselineOf(long other) {
                return other;
            }

            @Override
            public String scenarioOf(long other) {
                return "base";
            }
        };
        return new Valued(
                run, Valuation.of(run.model(), run.trace().layout(), run.model().report(), alone));
    }

    /** At each horizon. */
    public double[] totals(String measure) {
        return of(valuation.totals(run.trace(), run.trace()), measure);
    }

    public double total(String measure) {
        return totals(measure)[0];
    }

    /** Undiscounted. */
    public double[] yearly(String measure) {
        return of(valuation.yearly(run.trace(), run.trace(), false), measure);
    }

    public List<String> warnings() {
        return run.model().warnings().stream().map(Problem::cause).toList();
    }

    private double[] of(double[] figures, String measure) {
        int index = valuation.measure(measure).orElseThrow();
        return IntStream.range(0, figures.length / valuation.index(1, 0, 0))
                .mapToDouble(period -> figures[valuation.index(period, valuation.allRow(), index)])
                .toArray();
    }
}
