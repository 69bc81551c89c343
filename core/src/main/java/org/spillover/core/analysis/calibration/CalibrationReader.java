package org.spillover.core.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.analysis.calibration.fit.TargetReader;
import org.spillover.core.analysis.calibration.posterior.SequentialMonteCarlo;
import org.spillover.core.analysis.calibration.posterior.Unknown;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.study.design.Span;
import org.spillover.core.study.read.GridReader;
import org.spillover.core.study.read.OutcomeReader;

/** Reads {@code calibrate}. */
record CalibrationReader(Design design, OutcomeReader outcomes, Problems problems, Problems warnings) {
    /** A search counts as few runs however long it is, so its size has bounds of its own. */
    private static final int MOST_CONTINUOUS = 30;

    private static final int MOST_COMBINATIONS = 200;
    private static final int MOST_STARTS = 100;
    private static final long USUAL_STARTS = 5;

    private static final int LEAST_SAMPLES = 10;
    private static final int MOST_SAMPLES = 20_000;
    private static final long USUAL_SAMPLES = 2000;

    /** Every round carries each sample's figures and, twice, its parameters. This many make 4 MB. */
    private static final int MOST_NUMBERS_IN_A_ROUND = 500_000;

    private static final List<String> METHODS = List.of("least-squares", "bayesian");

    /** The keys that need no model. */
    private record Method(boolean bayesian, int starts, int samples, long seed) {}

    Optional<Calibration> read(Node written) {
        int faults = problems.list().size();
        Node.Mapping spec = keys(written, problems);
        Method method = method(spec, problems);
        TargetReader targetReader = new TargetReader(outcomes, method.bayesian(), problems);
        List<Target> targets = new ArrayList<>();
        for (Node.Entry entry : entries(spec, "targets")) {
            problems.check(() -> targets.add(targetReader.read(entry)));
        }
        List<Integer> scenarios = Target.scenariosNeededBy(targets);
        List<NamedInputs> parameters = new ArrayList<>();
        List<Unknown> unknowns = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        List<Grid.Axis> discrete = new ArrayList<>();
        for (Node.Entry entry : entries(spec, "parameters")) {
            problems.check(() -> {
                NamedInputs parameter = fitted(entry.key(), parameters, scenarios);
                parameters.add(parameter);
                if (method.bayesian()) {
                    unknowns.add(Unknown.read(parameter, entry.value(), design.sharedValues(), problems, warnings));
                } else if (parameter.continuous()) {
                    spans.add(span(parameter, entry.value()));
                } else {
                    discrete.add(new GridReader(design.model(), problems, warnings).axis(parameter, entry.value()));
                }
            });
        }
        if (problems.list().size() > faults) {
            return Optional.empty();
        }
        if (targets.stream().noneMatch(Target::fitted)) {
            throw spec.require("targets").error("Every target has 'fit: false', so there is nothing to fit to.");
        }
        return Optional.of(new Calibration(
                targets,
                method.bayesian()
                        ? sampler(spec, method, unknowns, targets)
                        : leastSquares(spec, method, spans, GridReader.of(discrete, spec.place()), targets)));
    }

    private static Fitting sampler(Node.Mapping spec, Method method, List<Unknown> unknowns, List<Target> targets) {
        if (unknowns.size() > MOST_CONTINUOUS) {
            throw spec.require("parameters")
                    .error("A calibration fits at most " + MOST_CONTINUOUS + " continuous parameters.");
        }
        int most = MOST_NUMBERS_IN_A_ROUND / (2 * unknowns.size() + targets.size());
        if (method.samples() > most) {
            throw spec.get("samples")
                    .orElse(spec)
                    .error("With so many parameters and targets, 'samples' can be " + most + " at most.");
        }
        return new SequentialMonteCarlo(unknowns, targets, method.samples(), method.seed());
    }

    private Fitting leastSquares(
            Node.Mapping spec, Method method, List<Span> spans, Grid combinations, List<Target> targets) {
        List<Target> fitted = targets.stream().filter(Target::fitted).toList();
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
        return new LeastSquaresRounds(new Unknowns(spans, combinations), fitted, method.starts());
    }

    static void checkWithoutModel(Node written, Problems problems) {
        Node.Mapping spec = keys(written, problems);
        method(spec, problems);
        spec.entriesOf("targets").forEach(target -> problems.check(() -> TargetReader.keys(target.value(), problems)));
    }

    private static Node.Mapping keys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "method", "parameters", "targets", "starts", "samples", "seed");
    }

    private static Method method(Node.Mapping spec, Problems problems) {
        boolean bayesian = spec.get("method")
                .filter(name -> Words.require("method", name.text(), METHODS, name.place()) == 1)
                .isPresent();
        for (String key : bayesian ? List.of("starts") : List.of("samples", "seed")) {
            spec.get(key)
                    .ifPresent(node -> problems.add(
                            node.place(),
                            "'" + key + "' belongs with 'method: " + METHODS.get(bayesian ? 0 : 1) + "'."));
        }
        return new Method(
                bayesian,
                spec.read("starts", node -> node.wholeNumber(1, MOST_STARTS), problems)
                        .orElse(USUAL_STARTS)
                        .intValue(),
                spec.read("samples", node -> node.wholeNumber(LEAST_SAMPLES, MOST_SAMPLES), problems)
                        .orElse(USUAL_SAMPLES)
                        .intValue(),
                spec.read("seed", Sampling::seed, problems).orElse(Sampling.Request.NONE.seed()));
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
        if (bounds.has("prior")) {
            throw bounds.require("prior").error("A prior needs 'method: bayesian'.");
        }
        return Span.read(parameter, bounds.allowOnly(problems, "from", "to"));
    }
}
