package org.spillover.core.engine;

import java.util.OptionalLong;

/**
 * All that one run depends on.
 *
 * @param values one for each of the model's inputs; the engine only reads them
 * @param chanceSeed if present, whole people move by chance, in place of expected shares
 */
public record RunInputs(long run, double[] values, OptionalLong chanceSeed) {}
