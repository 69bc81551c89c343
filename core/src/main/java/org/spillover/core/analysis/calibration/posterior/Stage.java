package org.spillover.core.analysis.calibration.posterior;

import java.util.List;
import org.spillover.core.search.Packed;

/**
 * What every particle is to do at one temperature. Stage 0 draws from the prior; each later one makes moves.
 *
 * @param temperature the power to which the likelihood is raised: 0 gives the prior, and 1 the posterior
 */
record Stage(int number, double temperature, int moves, Mixture mixture) {
    static final Stage PRIOR = new Stage(0, 0, 1, new Mixture(List.of()));

    static Stage read(Packed.Reader in) {
        return new Stage(in.whole(), in.number(), in.whole(), Mixture.read(in));
    }

    void writeTo(Packed.Writer out) {
        mixture.writeTo(out.number(number).number(temperature).number(moves));
    }
}
