package org.spillover.core.analysis.calibration;

import java.util.Optional;
import org.spillover.core.analysis.calibration.Minimiser.Found;
import org.spillover.core.search.Packed;

/**
 * A calibration's trial: one way downhill, in one combination of the discrete parameters.
 *
 * @param order which of the combination's starts it is; one past the last for the descent that refines the best
 * @param losses those met so far, for a {@link Replay}
 * @param found empty until it has reached the bottom
 */
record Descent(int combination, int order, double[] start, double[] losses, Optional<Found> found) {
    static Descent from(int combination, int order, double[] start) {
        return new Descent(combination, order, start, new double[0], Optional.empty());
    }

    Descent pausedAfter(double[] lossesSoFar) {
        return new Descent(combination, order, start, lossesSoFar, Optional.empty());
    }

    Descent endedAt(Found bottom) {
        return new Descent(combination, order, start, new double[0], Optional.of(bottom));
    }

    static Descent unpack(double[] packed) {
        Packed.Reader in = new Packed.Reader(packed);
        return new Descent(
                in.whole(),
                in.whole(),
                in.array(),
                in.array(),
                in.flag() ? Optional.of(Found.read(in)) : Optional.empty());
    }

    double[] pack() {
        Packed.Writer out = new Packed.Writer()
                .number(combination)
                .number(order)
                .array(start)
                .array(losses)
                .flag(found.isPresent());
        found.ifPresent(bottom -> bottom.writeTo(out));
        return out.toArray();
    }
}
