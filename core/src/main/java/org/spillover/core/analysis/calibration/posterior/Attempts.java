package org.spillover.core.analysis.calibration.posterior;

import org.spillover.core.search.Packed;

/**
 * What became of the candidates that were run.
 *
 * @param impossible how many of them the model or a target was undefined for
 * @param example the position of the first such; empty without one
 */
record Attempts(int runs, int accepted, int impossible, double[] example) {
    static final Attempts NONE = new Attempts(0, 0, 0, new double[0]);

    static Attempts of(Particle tried, boolean accepted) {
        return Double.isNaN(tried.deviance())
                ? new Attempts(1, 0, 1, tried.position())
                : new Attempts(1, accepted ? 1 : 0, 0, NONE.example);
    }

    static Attempts read(Packed.Reader in) {
        return new Attempts(in.whole(), in.whole(), in.whole(), in.array());
    }

    void writeTo(Packed.Writer out) {
        out.number(runs).number(accepted).number(impossible).array(example);
    }

    Attempts plus(Attempts other) {
        return new Attempts(
                runs + other.runs,
                accepted + other.accepted,
                impossible + other.impossible,
                impossible > 0 ? example : other.example);
    }
}
