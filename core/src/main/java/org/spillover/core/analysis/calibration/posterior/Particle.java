package org.spillover.core.analysis.calibration.posterior;

import org.spillover.core.search.Packed;

/**
 * One sample, with all that is kept of its runs.
 *
 * @param position its parameters, each on its prior's scale without bounds
 * @param figures the model's figure for each target
 * @param deviance that of the fitted targets together; NaN where the model or a target is undefined
 */
record Particle(double[] position, double[] figures, double deviance) {
    static Particle read(Packed.Reader in) {
        return new Particle(in.array(), in.array(), in.number());
    }

    void writeTo(Packed.Writer out) {
        out.array(position).array(figures).number(deviance);
    }

    boolean isPossible() {
        return Double.isFinite(deviance);
    }
}
