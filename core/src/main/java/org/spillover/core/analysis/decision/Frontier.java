package org.spillover.core.analysis.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.TableRow;

/** The efficiency frontier: the strategies that are the best buy at some value of a unit of effect. */
public final class Frontier {
    public static final List<String> COLUMNS =
            List.of("cost", "effect", "status", "icer", "versus", "incremental_cost", "incremental_effect");

    /** ICERs this close are equal, so that rounding cannot push a point off the segment that it lies on. */
    private static final double SAME_ICER = 1e-9;

    /** Adding 0 makes -0 sort with 0. */
    private static final Comparator<Strategy> CHEAPEST_FIRST = Comparator.<Strategy>comparingDouble(s -> s.cost() + 0.0)
            .thenComparingDouble(s -> 0.0 - s.effect())
            .thenComparing(Strategy::name);

    /** @param versus the nearest frontier strategy with less effect; null for the cheapest, and off the frontier */
    public record Standing(
            Strategy strategy, String status, @Nullable Strategy versus) {

        TableRow addTo(TableRow row) {
            row.add(strategy.cost(), strategy.effect(), status);
            return versus == null
                    ? row.add(null, null, null, null)
                    : row.add(
                            strategy.icerAgainst(versus),
                            versus.name(),
                            strategy.cost() - versus.cost(),
                            strategy.effect() - versus.effect());
        }
    }

    private Frontier() {}

    /** Every strategy's standing, cheapest first. */
    public static List<Standing> of(List<Strategy> strategies) {
        List<Strategy> sorted = strategies.stream().sorted(CHEAPEST_FIRST).toList();
        List<Strategy> hull = lowerHull(sorted);
        List<Standing> standings = new ArrayList<>();
        Strategy mostEffective = hull.get(0);
        int corner = 0;
        for (Strategy strategy : sorted) {
            if (mostEffective.dominates(strategy)) {
                standings.add(new Standing(strategy, "dominated", null));
                continue;
            }
            mostEffective = strategy;
            if (hull.get(corner).effect() < strategy.effect()) {
                corner++;
            }
            standings.add(
                    hull.get(corner).coincidesWith(strategy)
                            ? new Standing(strategy, "frontier", corner == 0 ? null : hull.get(corner - 1))
                            : new Standing(strategy, "extendedly-dominated", null));
        }
        return standings;
    }

    /** One strategy for each point of the frontier, along which effect rises and ICERs never fall. */
    private static List<Strategy> lowerHull(List<Strategy> cheapestFirst) {
        List<Strategy> hull = new ArrayList<>();
        for (Strategy next : cheapestFirst) {
            int last = hull.size() - 1;
            if (last >= 0 && next.effect() <= hull.get(last).effect()) {
                continue;
            }
            while (last > 0
                    && hull.get(last).icerAgainst(hull.get(last - 1))
                            > next.icerAgainst(hull.get(last)) * (1 + SAME_ICER)) {
                hull.remove(last--);
            }
            hull.add(next);
        }
        return hull;
    }
}
