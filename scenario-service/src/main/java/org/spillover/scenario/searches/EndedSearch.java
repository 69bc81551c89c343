package org.spillover.scenario.searches;

import org.jspecify.annotations.Nullable;

/** What the runs of a search get from it: its answer, or else the failure that they all share. */
public record EndedSearch(
        long number,
        long firstRun,
        int runs,
        double[] answer,
        @Nullable String failure) {}
