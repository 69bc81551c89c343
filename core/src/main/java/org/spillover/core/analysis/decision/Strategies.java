package org.spillover.core.analysis.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.study.Effect;
import org.spillover.core.valuation.Rounding;

/** A study's scenarios as the options of a decision: their cost and effect, at one horizon and from one payer's point of view. */
public final class Strategies {
    private final Query query;
    private final MainRuns mainRuns;
    private final List<String> strategies;
    private final MainRuns.Extract row;
    private final int cost;
    private final Effect effect;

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
        eachPoint(query.page(), draws, start, finish);
    }

    public <T extends DrawCollector> void eachPoint(
            Points points, int draws, Supplier<T> start, ObjIntConsumer<T> finish) {
        List<Integer> read = new ArrayList<>(query.scenarios());
        int baseline = query.study().baselineIndex();
        if (effect.isAverted() && !read.contains(baseline)) {
            read.add(baseline);
        }
        mainRuns.over(points, draws, read, row, new MainRuns.Visitor() {
            private @Nullable T collector;

            @Override
            public void visit(int index, int draw, List<double @Nullable []> runs) {
                if (runs.stream().allMatch(Objects::nonNull)) {
                    if (collector == null) {
                        collector = start.get();
                    }
                    collector.add(
                            draw,
                            Arrays.copyOf(figures(runs, cost), strategies.size()),
                            effects(figures(runs, effect.measure()), read.indexOf(baseline)));
                }
                if (draw == draws - 1 && collector != null) {
                    finish.accept(collector, points.get(index));
                    collector = null;
                }
            }
        });
    }

    private double[] effects(double[] figures, int baseline) {
        double[] effects = Arrays.copyOf(figures, strategies.size());
        if (effect.isAverted()) {
            Arrays.setAll(effects, s -> effect.of(figures[s], figures[baseline]));
        }
        return effects;
    }

    private double[] figures(List<double @Nullable []> runs, int place) {
        double[] figures = new double[runs.size()];
        for (int s = 0; s < figures.length; s++) {
            figures[s] = Objects.requireNonNull(runs.get(s))[place];
            if (!Double.isFinite(figures[s])) {
                throw query.refusal("the effect is undefined for '"
                        + (s < strategies.size()
                                ? strategies.get(s)
                                : query.study().baseline()) + "'");
            }
        }
        return Rounding.levelled(figures);
    }
}
