package org.spillover.core.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Input;
import org.spillover.core.model.Model;
import org.spillover.core.model.Parameter;
import org.spillover.core.model.ValueRange;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Uncertainty;
import org.spillover.core.uncertainty.Variable;

/** Reads a study's {@code uncertainty}, and the model's distributions that it draws from. */
record SamplingReader(Design design, Problems problems, Problems warnings) {
    private static final long LARGEST_SEED = (1L << 53) - 1;

    /** About a tenth of a second's sampling: a huge study is still accepted at once. Its runs check the rest. */
    private static final int MOST_VALUES_PREVIEWED = 1_000_000;

    /** A model's own distributions, around its own values. */
    static Uncertainty uncertaintyOf(Model model, Problems problems) {
        return uncertainty(model, model.defaults(), statedBy(model), model.correlations(), problems);
    }

    Sampling read(Optional<Node> written) {
        Model model = design.model();
        Optional<Node.Mapping> section = written.flatMap(node -> problems.attempt(
                () -> node.mapping().allowOnly(problems, "draws", "seed", "parameters", "chance", "distributions")));
        Sampling.Request request = section.map(this::request).orElse(Sampling.Request.NONE);
        boolean fromModel =
                section.flatMap(it -> option(it, "parameters", Node::bool)).orElse(true);
        Map<Integer, Node> own = section.flatMap(it -> option(it, "distributions", this::statedByStudy))
                .orElse(Map.of());
        Map<Integer, Node> stated = fromModel ? statedBy(model) : new HashMap<>();
        stated.putAll(own);

        // A distribution of the study's own is drawn around the value in its set; the model's give way to that value.
        BitSet known = design.scenarios().shared().indexes();
        own.keySet().forEach(known::clear);
        double[] centres = design.sharedValues();
        known.stream()
                .forEach(index -> centres[index] = model.inputs().get(index).value());
        known.or(design.grid().indexes());

        int faults = problems.list().size();
        Uncertainty uncertainty =
                uncertainty(model, centres, stated, fromModel ? model.correlations() : Optional.empty(), problems);
        Sampling sampling = new Sampling(request, uncertainty, design, known);
        if (request.draws() > 0 && faults == problems.list().size()) {
            if (sampling.drawnInputs().isEmpty() && !request.chance() && faults == 0) {
                problems.add(written.orElseThrow().place(), nothingToDraw(uncertainty));
            }
            warnOfKnownValues(sampling);
            preview(sampling);
        }
        return sampling;
    }

    private Sampling.Request request(Node.Mapping section) {
        return new Sampling.Request(
                problems.attempt(() -> draws(section.require("draws"))).orElse(0),
                option(section, "seed", seed -> seed.wholeNumber(0, LARGEST_SEED))
                        .orElse(Sampling.Request.NONE.seed()),
                option(section, "chance", Node::bool).orElse(false));
    }

    private static int draws(Node draws) {
        GridReader.checkCount(draws.number(), draws.place());
        return (int) draws.wholeNumber(1, Integer.MAX_VALUE);
    }

    private <T> Optional<T> option(Node.Mapping section, String key, Function<Node, T> read) {
        return section.get(key).flatMap(node -> problems.attempt(() -> read.apply(node)));
    }

    private static Map<Integer, Node> statedBy(Model model) {
        Map<Integer, Node> stated = new HashMap<>();
        for (Parameter parameter : model.parameters()) {
            for (Input input : parameter.inputs()) {
                input.uncertainty().or(parameter::uncertainty).ifPresent(node -> stated.put(input.index(), node));
            }
        }
        return stated;
    }

    private Map<Integer, Node> statedByStudy(Node distributions) {
        record Stated(NamedInputs target, Node written) {}
        List<Stated> all = new ArrayList<>();
        for (Node.Entry entry : distributions.mapping().entries()) {
            problems.check(() -> {
                NamedInputs target = NamedInputs.of(design.model(), entry.key());
                design.grid().refuse(target);
                all.add(new Stated(target, entry.value()));
            });
        }
        all.sort(Comparator.comparing(Stated::target, NamedInputs.WIDEST_FIRST));
        Map<Integer, Node> stated = new HashMap<>();
        all.forEach(it -> it.target().inputs().forEach(input -> stated.put(input.index(), it.written())));
        return stated;
    }

    private static Uncertainty uncertainty(
            Model model, double[] centres, Map<Integer, Node> stated, Optional<Node> correlations, Problems problems) {
        List<Statement> statements = new ArrayList<>();
        for (Parameter parameter : model.parameters()) {
            for (Input input : parameter.inputs()) {
                Node written = stated.get(input.index());
                if (written == null) {
                    continue;
                }
                if (NamedInputs.continuous(input.range())) {
                    statements.add(new Statement(
                            input.index(),
                            input.name(),
                            centres[input.index()],
                            parameter.name(),
                            parameter.keys(),
                            input.labels(),
                            written));
                } else {
                    problems.add(
                            written.place(),
                            parameter.name() + " must be " + input.range()
                                    + ", so it cannot have a distribution. Vary it in a grid.");
                }
            }
        }
        return Uncertainty.read(statements, correlations, problems);
    }

    private static String nothingToDraw(Uncertainty uncertainty) {
        return "Every draw would be the same: "
                + (uncertainty.variables().isEmpty()
                        ? "no parameter has a distribution."
                        : "the study sets every uncertain parameter, and a value that is set is not drawn.")
                + " State some under 'distributions', or add 'chance: true'.";
    }

    private void warnOfKnownValues(Sampling sampling) {
        BitSet uncertain = new BitSet();
        sampling.variables()
                .forEach(variable -> uncertain.set(variable.statement().index()));
        BitSet undrawn = (BitSet) uncertain.clone();
        sampling.drawnInputs().forEach(input -> undrawn.clear(input.index()));
        for (NamedInputs target : design.scenarios().shared().targets()) {
            if (target.indexes().intersects(undrawn)) {
                warnings.add(
                        target.place(),
                        "'" + target.name() + "' is uncertain in the model, but is set here, so it is not"
                                + " drawn. To draw around this value, state its distribution under uncertainty: distributions.");
            }
        }
        BitSet unmentioned = (BitSet) uncertain.clone();
        for (Settings own : design.scenarios().own()) {
            for (NamedInputs target : own.targets()) {
                if (target.indexes().intersects(unmentioned)) {
                    unmentioned.andNot(target.indexes());
                    warnings.add(
                            target.place(),
                            "'" + target.name() + "' is uncertain, but is not drawn in a scenario that sets it.");
                }
            }
        }
    }

    /** Finds a draw outside its parameter's range now, rather than hours into the study. */
    private void preview(Sampling sampling) {
        Set<Input> drawn = Set.copyOf(sampling.drawnInputs());
        List<Variable> atRisk = sampling.variables().stream()
                .filter(variable -> {
                    Input input = inputOf(variable);
                    ValueRange range = input.range();
                    return variable.probabilityOutside(range.min(), range.max()) * sampling.draws() > 1e-6
                            && drawn.contains(input);
                })
                .toList();
        // Clearing room for fifty inputs takes about as long as drawing one.
        int work = sampling.variables().size() + design.model().inputs().size() / 50;
        int draws = atRisk.isEmpty() ? 0 : Math.min(sampling.draws(), MOST_VALUES_PREVIEWED / work);
        BitSet reported = new BitSet();
        for (int draw = 0; draw < draws && reported.cardinality() < atRisk.size(); draw++) {
            double[] values = sampling.draw(draw);
            for (Variable variable : atRisk) {
                Input input = inputOf(variable);
                if (!reported.get(input.index()) && !input.range().admits(values[input.index()])) {
                    reported.set(input.index());
                    problems.add(
                            variable.statement().written().place(),
                            Sampling.outOfRange(input, "Draw " + draw + " gives", values[input.index()]));
                }
            }
        }
    }

    private Input inputOf(Variable variable) {
        return design.model().inputs().get(variable.statement().index());
    }
}
