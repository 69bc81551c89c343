package org.spillover.core.analysis.information;

import java.util.Arrays;

/** What it is worth to learn the truth before deciding. Net benefits are by strategy, then by draw. */
final class InformationValue {

    private InformationValue() {}

    /** EVPI: the least mean loss from choosing one strategy for every draw. */
    static double perfect(double[][] netBenefits) {
        int draws = netBenefits[0].length;
        double[] losses = new double[netBenefits.length];
        for (int draw = 0; draw < draws; draw++) {
            double highest = Double.NEGATIVE_INFINITY;
            for (double[] strategy : netBenefits) {
                highest = Math.max(highest, strategy[draw]);
            }
            for (int s = 0; s < losses.length; s++) {
                losses[s] += highest - netBenefits[s][draw];
            }
        }
        return Arrays.stream(losses).min().orElseThrow() / draws;
    }

    /** EVPPI by regression: the EVPI of the net benefits to be expected when only this parameter is known. */
    static double partial(double[] parameter, double[][] netBenefits) {
        Spline spline = new Spline(parameter);
        return perfect(Arrays.stream(netBenefits).map(spline::fit).toArray(double[][]::new));
    }
}
