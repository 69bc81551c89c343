package org.spillover.core.engine;

import java.util.OptionalLong;

/**
 * All that one run depends on.
 *
 * @param values one for each of the model's inputs; the engine only reads them
 * @param chanceSeed if present, whole people move by chance, in place of expected shares
 * @param part where an engine runs one level of a stratum alone, that level's value
 */
public record RunInputs(long run, double[] values, OptionalLong chanceSeed, double part) {

    public RunInputs(long run, double[] values, OptionalLong chanceSeed) {
        this(run, values, chanceSeed, Double.NaN);
    }

    /** One of the {@code values}; the index after the last gives the {@code part}. */
    public double value(int index) {
        return index == values.length ? part : values[index];
    }
}
