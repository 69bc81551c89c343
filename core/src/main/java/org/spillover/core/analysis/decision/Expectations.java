package org.spillover.core.analysis.decision;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Mean;
import org.spillover.core.table.Table;

/** Each strategy's mean cost and effect, and the frontier that they make. */
public final class Expectations implements DrawCollector {
    private final List<String> strategies;
    private final List<Mean> meanCosts;
    private final List<Mean> meanEffects;

    public Expectations(List<String> strategies) {
        this.strategies = strategies;
        this.meanCosts = Stream.generate(Mean::new).limit(strategies.size()).toList();
        this.meanEffects = Stream.generate(Mean::new).limit(strategies.size()).toList();
    }

    @Override
    public void add(int draw, double[] costs, double[] effects) {
        for (int s = 0; s < strategies.size(); s++) {
            meanCosts.get(s).add(costs[s]);
            meanEffects.get(s).add(effects[s]);
        }
    }

    /** @param start begins the row of a strategy */
    public void addTo(Table.Rows rows, Function<String, TableRow> start) {
        List<Strategy> means =
                IntStream.range(0, strategies.size()).mapToObj(this::strategy).toList();
        for (Frontier.Standing standing : Frontier.of(means)) {
            standing.addTo(start.apply(standing.strategy().name())).to(rows);
        }
    }

    private Strategy strategy(int s) {
        return new Strategy(
                strategies.get(s), meanCosts.get(s).value(), meanEffects.get(s).value());
    }
}
