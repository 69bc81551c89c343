package org.spillover.core.analysis;

import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.uncertainty.Variable;

/** A tornado, a threshold and a what-if draw nothing: each input keeps its value in the model. */
public final class PointValues {
    private static final double NEARLY_ALL = 0.975;

    private PointValues() {}

    /** Draws from a posterior may lie far from that value, and the analysis is then of a model that nobody believes. */
    public static void warnIfFarFromTheDraws(StudyDraft draft, Node analysis) {
        if (draft.sampling().draws() == 0) {
            return;
        }
        List<Variable> far = draft.sampling().variables().stream()
                .filter(variable -> draft.design().scenarios().all().stream()
                        .anyMatch(scenario -> draft.sampling().isDrawnIn(scenario, variable)))
                .filter(PointValues::isFar)
                .toList();
        if (!far.isEmpty()) {
            Variable first = far.get(0);
            draft.warnings()
                    .add(
                            analysis.place(),
                            "This analysis holds '" + first.statement().name() + "' at the model's "
                                    + Numbers.format(first.statement().value())
                                    + ", but 95% of its draws lie from " + Numbers.format(first.low()) + " to "
                                    + Numbers.format(first.high())
                                    + (far.size() > 1
                                            ? ", and " + (far.size() - 1) + " more are as far from theirs"
                                            : "")
                                    + ". Correct the model, or make this analysis in a study that sets the values.");
        }
    }

    private static boolean isFar(Variable variable) {
        double value = variable.statement().value();
        // The chances are quick to find and the percentiles are not, but only those settle a value that many draws
        // share.
        return Math.max(
                                variable.probabilityOutside(value, Double.POSITIVE_INFINITY),
                                variable.probabilityOutside(Double.NEGATIVE_INFINITY, value))
                        > NEARLY_ALL
                && (value < variable.low() || value > variable.high());
    }
}
