package org.spillover.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.State;

/**
 * One move in a person's history, and where it leaves them.
 *
 * @param person their number, from 0
 * @param years from the model's start; in cycles, to the end of the cycle in which they moved
 * @param levels one for each of the model's dimensions; null for one that the state lacks
 * @param traits one for each that the model declares
 */
public record PersonEvent(
        long person, double years, String flow, State state, List<@Nullable String> levels, List<Double> traits) {}
