package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * What a unit of spending on each line is worth in gain. At any prices of 0 or more, no mix that fits gains more than
 * the {@link #bound}. So they need only be good, not exact: better ones give a lower bound and a shorter search.
 */
final class Prices {
    private static final int MOST_ROUNDS = 300;

    /** In units of the whole range of gain for the whole range of a line's spending. */
    private static final double HIGHEST_PRICE = 1e4;

    private static final double CLOSE_ENOUGH = 1e-8;

    /** By what share a neighbour's price differs. */
    private static final double[] STEPS = {
        0.03, -0.03, 0.2, -0.2, 100, 0.005, -0.005, 1, -1, 0.08, -0.08, 0.012, -0.012, 0.5, -0.5
    };

    private static final int MOST_NEIGHBOURS = 400;

    private final double[] prices;
    private final Mix bestBuys;
    private final double bound;

    private Prices(double[] prices, List<List<Policy>> groups, Allowance allowance) {
        this.prices = prices;
        this.bestBuys = new Mix(groups.stream().map(this::bestBuy).toList(), 0);
        double worth = bestBuys.policies().stream().mapToDouble(this::surplus).sum();
        for (int line = 0; line < prices.length; line++) {
            worth += prices[line] == 0 ? 0 : prices[line] * allowance.outerLimit(line);
        }
        this.bound = worth;
    }

    /** By Kelley's cutting planes: each round's best buys give a plane that lies under the bound at all prices. */
    static Prices of(List<List<Policy>> groups, Allowance allowance) {
        int[] lines = allowance.linesAtRisk(groups);
        double gainRange = Policy.range(groups, Policy::gain);
        double[] ranges = IntStream.of(lines)
                .mapToDouble(line -> Policy.range(groups, policy -> policy.spent()[line]))
                .toArray();
        Prices free = new Prices(new double[allowance.lines()], groups, allowance);
        ExpressionsBasedModel planes = IntegerProgramme.newModel();
        IntStream.of(lines).forEach(line -> planes.addVariable().lower(0).upper(HIGHEST_PRICE));
        planes.addVariable().weight(1).lower(-3);
        Prices best = free;
        Prices latest = free;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Expression plane = planes.addExpression().set(lines.length, 1);
            plane.lower((latest.bestBuys.gain() - free.bound) / gainRange);
            double[] spent = latest.bestBuys.spent();
            for (int at = 0; at < lines.length; at++) {
                plane.set(at, (spent[lines[at]] - allowance.limit(lines[at])) / ranges[at]);
            }
            Optimisation.Result lowest = planes.copy().minimise();
            if (!lowest.getState().isOptimal()
                    || (best.bound - free.bound) / gainRange - lowest.doubleValue(lines.length) < CLOSE_ENOUGH) {
                break;
            }
            double[] prices = new double[allowance.lines()];
            for (int at = 0; at < lines.length; at++) {
                prices[lines[at]] = Math.max(0, lowest.doubleValue(at)) * gainRange / ranges[at];
            }
            latest = new Prices(prices, groups, allowance);
            best = latest.bound < best.bound ? latest : best;
        }
        return best;
    }

    /** These prices on a shortlist, then others about them: each is the tighter for some partly chosen mixes. */
    List<Prices> neighbours(List<List<Policy>> shortlist, Allowance allowance) {
        int[] lines = allowance.linesAtRisk(shortlist);
        double gainRange = Policy.range(shortlist, Policy::gain);
        List<double[]> all = new ArrayList<>(List.of(prices));
        for (double step : STEPS) {
            all.add(Arrays.stream(prices).map(price -> price * (1 + step)).toArray());
            for (int line : lines) {
                double unit = gainRange / Policy.range(shortlist, policy -> policy.spent()[line]);
                double[] moved = prices.clone();
                moved[line] += step * (prices[line] > 0 ? prices[line] : unit);
                all.add(moved);
            }
        }
        return all.stream()
                .filter(moved -> Arrays.stream(moved).allMatch(price -> price >= 0))
                .limit(MOST_NEIGHBOURS)
                .map(moved -> new Prices(moved, shortlist, allowance))
                .toList();
    }

    double bound() {
        return bound;
    }

    /** How far each policy's gain, less the worth of what it spends, falls short of the group's highest. */
    double[] losses(List<Policy> group) {
        double highest = surplus(bestBuy(group));
        return group.stream().mapToDouble(policy -> highest - surplus(policy)).toArray();
    }

    List<Policy> losingAtMost(double loss, List<Policy> group) {
        double[] losses = losses(group);
        return IntStream.range(0, losses.length)
                .filter(at -> losses[at] <= loss)
                .mapToObj(group::get)
                .toList();
    }

    Policy bestBuy(List<Policy> group) {
        Policy best = group.get(0);
        double highest = surplus(best);
        for (Policy policy : group) {
            double surplus = surplus(policy);
            if (surplus > highest) {
                best = policy;
                highest = surplus;
            }
        }
        return best;
    }

    private double surplus(Policy policy) {
        double surplus = policy.gain();
        for (int line = 0; line < prices.length; line++) {
            surplus -= prices[line] * policy.spent()[line];
        }
        return surplus;
    }
}
