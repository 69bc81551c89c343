package org.spillover.core.financing;

import java.util.Arrays;

/**
 * One year's undiscounted costs, as the rules move them: by payer, line and part of the year. A line is one series of a
 * cost measure at one level of the breakdown. What moves keeps its line and its date.
 */
public final class YearAccounts {
    private final double[][][] amounts;
    private final double[] lengths;

    /** @param lengths of the year's parts, in years */
    public YearAccounts(int payers, int lines, double[] lengths) {
        this.amounts = new double[payers][lines][lengths.length];
        this.lengths = lengths;
    }

    /** A line's amount in each part of the year, to fill or to read. */
    public double[] line(int payer, int line) {
        return amounts[payer][line];
    }

    /** @param covered the lines of the rule's measures, grouped by measure and level, with the earliest series first */
    public void apply(Rule rule, int from, int to, int[][] covered) {
        switch (rule.kind()) {
            case SHARE -> keep(1 - rule.amount(), from, to, covered);
            case ABOVE -> {
                double cost = Arrays.stream(covered)
                        .mapToDouble(lines -> sum(from, lines))
                        .sum();
                if (cost > rule.amount()) {
                    keep(rule.amount() / cost, from, to, covered);
                }
            }
            case FEE -> subscribe(rule.amount(), from, to, covered);
        }
    }

    private void keep(double share, int from, int to, int[][] covered) {
        for (int[] lines : covered) {
            for (int line : lines) {
                for (int part = 0; part < lengths.length; part++) {
                    double kept = share * amounts[from][line][part];
                    amounts[to][line][part] += amounts[from][line][part] - kept;
                    amounts[from][line][part] = kept;
                }
            }
        }
    }

    /** The fee falls evenly over the year, whenever people are treated. It is split as the cost was, or else evenly. */
    private void subscribe(double fee, int from, int to, int[][] covered) {
        double[] weights = Arrays.stream(covered)
                .mapToDouble(lines -> Math.abs(sum(from, lines)))
                .toArray();
        double whole = Arrays.stream(weights).sum();
        keep(0, from, to, covered);
        for (int at = 0; at < covered.length; at++) {
            double share = whole == 0 ? 1.0 / covered.length : weights[at] / whole;
            for (int part = 0; part < lengths.length; part++) {
                amounts[from][covered[at][0]][part] += fee * share * lengths[part];
                amounts[to][covered[at][0]][part] -= fee * share * lengths[part];
            }
        }
    }

    private double sum(int payer, int[] lines) {
        double sum = 0;
        for (int line : lines) {
            for (double amount : amounts[payer][line]) {
                sum += amount;
            }
        }
        return sum;
    }
}
