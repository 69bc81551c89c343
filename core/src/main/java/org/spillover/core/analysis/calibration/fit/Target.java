package org.spillover.core.analysis.calibration.fit;

import java.util.List;
import org.spillover.core.study.Outcome;

/**
 * A figure that the model should give.
 *
 * @param fitted false if it is held out, to be compared with a fit that has not seen it
 */
public record Target(String name, Outcome outcome, Observation observation, boolean fitted) {
    public double value() {
        return observation.value();
    }

    public double loss(double modelled) {
        return observation.deviance(modelled);
    }

    public String role() {
        return fitted ? "fitted" : "held-out";
    }

    public static List<Integer> scenariosNeededBy(List<Target> targets) {
        return targets.stream()
                .flatMap(target -> target.outcome().scenariosNeeded().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
