package org.spillover.core.analysis.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.spillover.core.analysis.estimate.MainRuns.Extract;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.statistics.Estimate;
import org.spillover.core.analysis.statistics.Sample;

/**
 * Means and intervals of some figures, for each scenario at each grid point. It takes as many of them at a time as
 * there is room for, and reads runs again for the rest; the answers are the same whatever the room.
 *
 * @param count how many figures each scenario has
 */
public record Estimates(MainRuns mainRuns, Extract extract, int count, Figure figure) {

    @FunctionalInterface
    public interface Figure {
        double of(int figure, double[] run, double[] baseline);
    }

    /** The value and the delta of some cells, each of which has a {@code place} in the extract. */
    public static Estimates valuesAndDeltas(MainRuns mainRuns, Extract extract, int cells, IntUnaryOperator place) {
        return new Estimates(mainRuns, extract, 2 * cells, (figure, run, baseline) -> {
            int at = place.applyAsInt(figure / 2);
            return figure % 2 == 0 ? run[at] : run[at] - baseline[at];
        });
    }

    public void forEach(Query query, Consumer<Case> action) {
        forEach(query, query.page(), query.scenarios(), action);
    }

    /** Gives the cases by point, then scenario, leaving out any with no draw finished. */
    public void forEach(Query query, Points points, List<Integer> scenarios, Consumer<Case> action) {
        int draws = query.draws();
        long perCase = count * Sample.footprint(draws, query.interval()) + extract.size();
        long cases = Math.max(1, mainRuns.room() / Math.max(1, perCase));
        int scenarioStep = (int) Math.min(scenarios.size(), cases);
        int pointStep = (int) Math.max(1, Math.min(cases, MainRuns.RUNS_IN_A_BATCH / draws) / scenarios.size());
        for (int point = 0; point < points.size(); point += pointStep) {
            for (int scenario = 0; scenario < scenarios.size(); scenario += scenarioStep) {
                Points somePoints = points.slice(point, pointStep);
                List<Integer> someScenarios =
                        scenarios.subList(scenario, Math.min(scenarios.size(), scenario + scenarioStep));
                if (draws == 1) {
                    single(somePoints, someScenarios, action);
                } else {
                    sampled(query, somePoints, someScenarios, action);
                }
            }
        }
    }

    private void single(Points points, List<Integer> scenarios, Consumer<Case> action) {
        mainRuns.compare(points, 1, scenarios, extract, (point, draw, scenario, run, baseline) -> {
            Estimate[] figures = new Estimate[count];
            Arrays.setAll(figures, f -> Estimate.exactly(figure.of(f, run, baseline)));
            action.accept(new Case(points.get(point), scenarios.get(scenario), 1, figures));
        });
    }

    private void sampled(Query query, Points points, List<Integer> scenarios, Consumer<Case> action) {
        int draws = query.draws();
        int cases = points.size() * scenarios.size();
        Estimate[][] figures = new Estimate[cases][count];
        long[] fewestDraws = new long[cases];
        Arrays.fill(fewestDraws, draws);
        int step = (int) Math.max(1, Math.min(count, mainRuns.room() / Sample.footprint(draws, query.interval())));
        for (int from = 0; from < count; from += step) {
            int first = from;
            int held = Math.min(step, count - from);
            Sample[] samples = Stream.generate(() -> new Sample(draws, query.interval()))
                    .limit((long) cases * held)
                    .toArray(Sample[]::new);
            long[] finished = new long[cases];
            mainRuns.compare(points, draws, scenarios, extract, (point, draw, scenario, run, baseline) -> {
                int at = point * scenarios.size() + scenario;
                finished[at]++;
                for (int f = 0; f < held; f++) {
                    samples[at * held + f].add(figure.of(first + f, run, baseline));
                }
            });
            for (int i = 0; i < samples.length; i++) {
                figures[i / held][first + i % held] = samples[i].estimate();
            }
            Arrays.setAll(fewestDraws, at -> Math.min(fewestDraws[at], finished[at]));
        }
        for (int at = 0; at < cases; at++) {
            if (fewestDraws[at] > 0) {
                int point = points.get(at / scenarios.size());
                action.accept(new Case(point, scenarios.get(at % scenarios.size()), fewestDraws[at], figures[at]));
            }
        }
    }
}
