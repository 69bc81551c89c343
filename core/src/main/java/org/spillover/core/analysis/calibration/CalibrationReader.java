package org.spillover.core.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.calibration.Calibration.Target;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.Design;
import org.spillover.core.study.Grid;
import org.spillover.core.study.NamedInputs;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Span;
import org.spillover.core.study.read.GridReader;
import org.spillover.core.study.read.OutcomeReader;

/** Reads {@code calibrate}. */
record CalibrationReader(Design design, OutcomeReader outcomes, Problems problems, Problems warnings) {
    /** A search counts as few runs however long it is, so its size has bounds of its own. */
    private static final int MOST_CONTINUOUS = 30;

    private static final int MOST_COMBINATIONS = 200;
    private static final int MOST_STARTS = 100;
    private static final long USUAL_STARTS = 5;

    Optional<Calibration> read(Node written) {
        int faults = problems.list().size();
        Node.Mapping spec = keys(written, problems);
        long starts = starts(spec, problems);
        List<Target> targets = new ArrayList<>();
        for (Node.Entry entry : entries(spec, "targets")) {
            problems.check(() -> targets.add(target(entry)));
        }
        List<Integer> scenarios = Calibration.scenariosNeededBy(targets);
        List<NamedInputs> parameters = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        List<Grid.Axis> discrete = new ArrayList<>();
        for (Node.Entry entry : entries(spec, "parameters")) {
            problems.check(() -> {
                NamedInputs parameter = fitted(entry.key(), parameters, scenarios);
                parameters.add(parameter);
                if (parameter.continuous()) {
                    spans.add(span(parameter, entry.value()));
                } else {
                    discrete.add(new GridReader(design.model(), problems, warnings).axis(parameter, entry.value()));
                }
            });
        }
        if (problems.list().size() > faults) {
            return Optional.empty();
        }
        List<Target> fitted = targets.stream().filter(Target::fitted).toList();
        Grid combinations = GridReader.of(discrete, spec.place());
        if (fitted.isEmpty()) {
            throw spec.require("targets").error("Every target has 'fit: false', so there is nothing to fit to.");
        }
        if (spans.size() > MOST_CONTINUOUS || combinations.points() > MOST_COMBINATIONS) {
            throw spec.require("parameters")
                    .error("A calibration fits at most " + MOST_CONTINUOUS
                            + " continuous parameters, and tries at most " + MOST_COMBINATIONS
                            + " combinations of the others.");
        }
        if (spans.isEmpty() && spec.has("starts")) {
            warnings.add(
                    spec.require("starts").place(),
                    "'starts' has no effect: no parameter is continuous, so every combination is simply tried.");
        }
        if (fitted.size() < spans.size()) {
            warnings.add(spec.place(), "There are more parameters than targets, so many values may fit equally well.");
        }
        return Optional.of(new Calibration(
                targets, new LeastSquaresRounds(new Unknowns(spans, combinations), fitted, (int) starts)));
    }

    static void checkWithoutModel(Node written, Problems problems) {
        Node.Mapping spec = keys(written, problems);
        starts(spec, problems);
        spec.entriesOf("targets").forEach(target -> problems.check(() -> targetKeys(target.value(), problems)));
    }

    private static Node.Mapping keys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "parameters", "targets", "starts");
    }

    private static Node.Mapping targetKeys(Node target, Problems problems) {
        return OutcomeReader.allowing(target, problems, "value", "delta", "sd", "fit");
    }

    private static long starts(Node.Mapping spec, Problems problems) {
        return spec.read("starts", node -> node.wholeNumber(1, MOST_STARTS), problems)
                .orElse(USUAL_STARTS);
    }

    private List<Node.Entry> entries(Node.Mapping spec, String key) {
        return problems.attempt(() -> {
                    List<Node.Entry> entries = spec.require(key).mapping().entries();
                    if (entries.isEmpty()) {
                        throw spec.require(key).error("Name at least one of the " + key + ".");
                    }
                    return entries;
                })
                .orElse(List.of());
    }

    private NamedInputs fitted(Node name, List<NamedInputs> earlier, List<Integer> scenarios) {
        NamedInputs parameter = NamedInputs.of(design.model(), name, warnings);
        design.grid().refuse(parameter);
        for (NamedInputs other : earlier) {
            if (other.indexes().intersects(parameter.indexes())) {
                throw name.error("'" + parameter.name() + "' overlaps '" + other.name() + "'. Fit each input once.");
            }
        }
        for (int scenario : scenarios) {
            if (design.scenarios().own().get(scenario).indexes().intersects(parameter.indexes())) {
                throw name.error("Scenario '" + design.scenarios().names().get(scenario) + "' sets '" + parameter.name()
                        + "', but a fitted value holds in every scenario. Keep it in one place.");
            }
        }
        return parameter;
    }

    private Span span(NamedInputs parameter, Node written) {
        if (!(written instanceof Node.Mapping bounds)) {
            throw written.error("Give the bounds of '" + parameter.name() + "' as {from: LOW, to: HIGH}.");
        }
        return Span.read(parameter, bounds.allowOnly(problems, "from", "to"));
    }

    private Target target(Node.Entry entry) {
        Node.Mapping spec = targetKeys(entry.value(), problems);
        if (spec.has("value") == spec.has("delta")) {
            throw spec.error("Give the target '" + entry.name() + "' either a 'value' or a 'delta'.");
        }
        Outcome outcome = outcomes.read(spec, spec.has("value") ? Outcome.Kind.VALUE : Outcome.Kind.DELTA);
        double value = spec.require(spec.has("value") ? "value" : "delta").number();
        double scale = spec.get("sd").map(Node::number).orElse(Math.abs(value));
        if (scale <= 0) {
            throw spec.get("sd")
                    .orElse(spec)
                    .error(
                            spec.has("sd")
                                    ? "'sd' must be above 0."
                                    : "A miss is measured against the target's size, and this one is 0. Give it an 'sd'.");
        }
        return new Target(
                entry.name(),
                outcome,
                value,
                scale,
                spec.get("fit").map(Node::bool).orElse(true));
    }
}
