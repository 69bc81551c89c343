package org.spillover.core.model;

/** A survival curve, as continuous time needs it. Each method gives NaN for parameters that state no curve. */
public interface EventCurve {
    /** Minus the logarithm of survival to {@code t} years. */
    double cumulativeHazard(double t, double[] parameters);

    /** When the cumulative hazard reaches a value; infinity if it never does. */
    double timeOf(double cumulativeHazard, double[] parameters);
}
