package org.spillover.models;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** The runs of a study without draws, read by name. */
final class Results {
    private final Study study;
    private final Valuation valuation;
    private final List<Trace> traces;

    Results(Study study) {
        this.study = study;
        this.valuation = study.valuation();
        try (LocalRuns runs = new LocalRuns(study, 2)) {
            this.traces = runs.read(LongStream.range(0, study.mainRuns()).toArray(), trace -> trace);
        }
    }

    Run of(String scenario) {
        return of(scenario, 0);
    }

    Run of(String scenario, int point) {
        long run = study.runOf(point, 0, study.scenarios().indexOf(scenario));
        return new Run(valuation, traces.get((int) run), traces.get((int) study.baselineOf(run)), valuation.allRow());
    }

    /** One run, and one row of its breakdown. */
    record Run(Valuation valuation, Trace trace, Trace baseline, int row) {

        Run payer(String payer) {
            return row(payer);
        }

        /** A payer, then a level for each dimension in the report's {@code by}. */
        Run row(String... levels) {
            return new Run(valuation, trace, baseline, valuation.rows().indexOf(List.of(levels)));
        }

        /** At the longest horizon. */
        double total(String measure) {
            return valuation
                    .totals(trace, baseline)[index(valuation.report().horizons().size() - 1, measure)];
        }

        double delta(String measure) {
            return total(measure) - new Run(valuation, baseline, baseline, row).total(measure);
        }

        /** Undiscounted; year 1 is the first that is reported. */
        double inYear(int year, String measure) {
            return valuation.yearly(trace, baseline, false)[index(year - 1, measure)];
        }

        double people(int cycle, String state) {
            int index = trace.layout().states().indexOf(state);
            return IntStream.range(0, trace.layout().payers().size())
                    .filter(payer -> row == valuation.allRow()
                            || valuation
                                    .rows()
                                    .get(row)
                                    .contains(trace.layout().payers().get(payer)))
                    .mapToDouble(payer -> trace.people(cycle, index, payer))
                    .sum();
        }

        /** In every state, the dead included. */
        double everybody(int cycle) {
            return trace.layout().states().stream()
                    .mapToDouble(state -> people(cycle, state))
                    .sum();
        }

        double icerAgainst(Run other) {
            return (total("total_cost") - other.total("total_cost")) / (total("qalys") - other.total("qalys"));
        }

        private int index(int period, String measure) {
            return valuation.index(period, row, valuation.measure(measure).orElseThrow());
        }
    }
}
