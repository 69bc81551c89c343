package org.spillover.core.analysis.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.study.Keep;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.Valuation;

/** Some figures of a run, each over a period of its own. Totals answer if they hold them all, and else the cycles. */
public record PeriodFigures(Query query, List<Figure> figures) {

    /** A measure in one of the valuation's rows. */
    public record Figure(Period period, int row, int measure) {}

    public int size() {
        return figures.size();
    }

    /** What the study lacks to give them, in the words of a table's need. */
    public Optional<String> lack() {
        return needsCycles() && query.study().keep() != Keep.CYCLES
                ? Optional.of("it needs yearly figures or a horizon that is not the report's, and only totals are kept."
                        + " Remove 'keep: totals'")
                : Optional.empty();
    }

    private boolean needsCycles() {
        return !horizons().containsAll(periods());
    }

    /** Each case has the value and the delta of every figure. */
    public void forEach(MainRuns runs, Points points, List<Integer> scenarios, Consumer<Case> action) {
        estimates(runs).forEach(query, points, scenarios, action);
    }

    private Estimates estimates(MainRuns runs) {
        Valuation valuation = query.valuation();
        List<Period> periods = needsCycles() ? periods() : horizons();
        int[] places = figures.stream()
                .mapToInt(figure -> valuation.index(periods.indexOf(figure.period()), figure.row(), figure.measure()))
                .toArray();
        if (!needsCycles()) {
            return Estimates.valuesAndDeltas(runs, runs.totals(valuation), size(), at -> places[at]);
        }
        MainRuns.Extract extract = runs.valued(valuation, size(), (run, baseline) -> {
            double[] values = valuation.over(periods, run, baseline);
            return IntStream.of(places).mapToDouble(place -> values[place]).toArray();
        });
        return Estimates.valuesAndDeltas(runs, extract, size(), at -> at);
    }

    private List<Period> periods() {
        return figures.stream().map(Figure::period).distinct().toList();
    }

    private List<Period> horizons() {
        return query.report().horizons().stream()
                .map(horizon -> Period.upTo(horizon, query.study().model().timeline()))
                .toList();
    }
}
