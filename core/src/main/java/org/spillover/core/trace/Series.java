package org.spillover.core.trace;

import org.spillover.core.model.Measure;

/**
 * The part of a measure that is dated {@code offset} cycles into each cycle. Trapezoid counting, for one, gives a
 * measure two parts, which are kept apart so that any discount rate can be applied later.
 */
public record Series(Measure measure, double offset) {}
