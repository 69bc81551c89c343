package org.spillover.core.analysis.threshold;

import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Span;
import org.spillover.core.study.read.StudyDraft;

/** Reads {@code threshold}. It is checked even when the outcome could not be read. */
record ThresholdReader(StudyDraft draft) {
    static Node.Mapping keys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "parameter", "from", "to", "target");
    }

    Optional<Threshold> read(Node written) {
        Node.Mapping spec = keys(written, draft.problems());
        Optional<Double> target = draft.problems().attempt(() -> target(spec));
        NamedInputs parameter = draft.varied(spec.require("parameter"));
        if (!parameter.continuous()) {
            throw spec.require("parameter")
                    .error(parameter.name() + " must be " + parameter.range()
                            + ", so no value need meet a target exactly. Try its values in a grid.");
        }
        if (target.orElse(0.0) < 0
                && draft.outcome()
                        .filter(studied -> studied.kind() == Outcome.Kind.ICER)
                        .isPresent()) {
            draft.warnings()
                    .add(
                            spec.require("target").place(),
                            "An ICER is below 0 both where a scenario dominates and where it is dominated, so this target does not tell them apart.");
        }
        Span span = Span.read(parameter, spec);
        Set<Integer> scenarios = draft.scenariosVarying(parameter);
        return draft.outcome().flatMap(studied -> target.map(value -> new Threshold(studied, span, scenarios, value)));
    }

    /** A delta breaks even at 0, but nothing else has a target that goes without saying. */
    private double target(Node.Mapping spec) {
        boolean delta = draft.outcome()
                .map(studied -> studied.kind() == Outcome.Kind.DELTA)
                .orElse(true);
        return delta && !spec.has("target") ? 0 : spec.require("target").number();
    }
}
