package org.spillover.core.trace;

import java.util.List;
import java.util.stream.Stream;
import org.spillover.core.model.Measure;

/**
 * The part of a measure that is dated {@code offset} cycles into each cycle. Trapezoid counting, for one, gives a
 * measure two parts, which are kept apart so that any discount rate can be applied later.
 */
public record Series(Measure measure, double offset) {
    /**
     * The three dates, Gauss's points, among which continuous time shares out an amount. Shared as a parabola through
     * them would be, it is discounted from its true date at any rate: to 1 part in 500,000 at 6% over a yearly cycle.
     */
    public static final List<Double> GAUSS_POINTS = List.of(0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15));

    static Stream<Series> of(Measure.Earning earning, boolean continuous) {
        Measure measure = earning.measure();
        return continuous && isDiscounted(measure)
                ? GAUSS_POINTS.stream().map(point -> new Series(measure, point))
                : Stream.of(new Series(measure, earning.offset()));
    }

    public static boolean isDiscounted(Measure measure) {
        return measure.kind() == Measure.Kind.COST || measure.kind() == Measure.Kind.HEALTH;
    }
}
