package org.spillover.core.analysis.incentives;

import java.util.List;
import java.util.OptionalDouble;
import org.spillover.core.study.StudyPart;

/** A study's {@code incentives}. */
record Incentives(List<Player> players) implements StudyPart {

    /**
     * A payer that chooses for itself.
     *
     * @param axes its levers, among the grid's axes
     * @param horizon empty for the longest of the report
     */
    record Player(String payer, List<Integer> axes, OptionalDouble horizon, double qalyValue) {}

    boolean decides(int axis) {
        return players.stream().anyMatch(player -> player.axes().contains(axis));
    }
}
