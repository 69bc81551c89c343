package org.spillover.core.analysis.decision;

import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Rounding;

/** A study's scenarios as the options of a decision: their cost and effect, at one horizon and from one payer's point of view. */
public final class Strategies {
    private final Query query;
    private final MainRuns mainRuns;
    private final List<String> strategies;
    private final MainRuns.Extract row;
    private final int cost;
    private final int effect;

    public Strategies(Query query, MainRuns mainRuns) {
        this.query = query;
        this.mainRuns = mainRuns;
        this.strategies =
                query.scenarios().stream().map(query.study().scenarios()::get).toList();
        this.row = mainRuns.rowOfTotals(query.valuation(), query.perspective());
        this.cost = query.valuation().totalCost();
        this.effect = query.effect().orElseThrow();
    }

    public List<String> names() {
        return strategies;
    }

    /** A draw counts once it has finished for every strategy. A point with none has no collector. */
    public <T extends DrawCollector> void eachPoint(int draws, Supplier<T> start, ObjIntConsumer<T> finish) {
        mainRuns.over(query.page(), draws, query.scenarios(), row, new MainRuns.Visitor() {
            private @Nullable T collector;

            @Override
            public void visit(int index, int draw, List<double @Nullable []> runs) {
                if (runs.stream().allMatch(Objects::nonNull)) {
                    if (collector == null) {
                        collector = start.get();
                    }
                    collector.add(draw, figures(runs, cost), figures(runs, effect));
                }
                if (draw == draws - 1 && collector != null) {
                    finish.accept(collector, query.page().get(index));
                    collector = null;
                }
            }
        });
    }

    private double[] figures(List<double @Nullable []> runs, int place) {
        double[] figures = new double[runs.size()];
        for (int s = 0; s < figures.length; s++) {
            figures[s] = Objects.requireNonNull(runs.get(s))[place];
            if (!Double.isFinite(figures[s])) {
                throw query.refusal("the effect is undefined for '" + strategies.get(s) + "'");
            }
        }
        return Rounding.levelled(figures);
    }
}
