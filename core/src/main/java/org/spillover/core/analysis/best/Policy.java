package org.spillover.core.analysis.best;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One case that may be chosen, as its mean change from the baseline.
 *
 * @param change in the objective
 * @param gain the same, signed so that more is better, and equal for changes that differ only by rounding
 * @param spent the extra cost on each line of the {@link Allowance}
 */
record Policy(int point, int scenario, double change, double gain, double[] spent) {

    /** How far a figure's sum can move as one policy is chosen from each group; 1 if not at all. */
    static double range(List<List<Policy>> groups, ToDoubleFunction<Policy> figure) {
        double range = 0;
        for (List<Policy> group : groups) {
            DoubleSummaryStatistics figures = group.stream().mapToDouble(figure).summaryStatistics();
            range += figures.getMax() - figures.getMin();
        }
        return range == 0 ? 1 : range;
    }

    /** A gain well under that of any mix. A bound below it shows that none fits. */
    static double belowAny(List<List<Policy>> groups) {
        return groups.stream().mapToDouble(group -> group.get(0).gain()).sum() - 2 * range(groups, Policy::gain);
    }
}
