package org.spillover.core.analysis.best;

import java.util.List;

/**
 * One policy from each group.
 *
 * @param gap the most by which another mix could gain more: 0 once this one is proven best
 */
record Mix(List<Policy> policies, double gap) {

    double gain() {
        double gain = 0;
        for (Policy policy : policies) {
            gain += policy.gain();
        }
        return gain;
    }

    double change() {
        return policies.stream().mapToDouble(Policy::change).sum();
    }

    double[] spent() {
        double[] spent = new double[policies.get(0).spent().length];
        for (Policy policy : policies) {
            for (int line = 0; line < spent.length; line++) {
                spent[line] += policy.spent()[line];
            }
        }
        return spent;
    }
}
