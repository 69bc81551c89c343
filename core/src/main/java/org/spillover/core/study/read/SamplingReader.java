package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.study.design.Settings;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Uncertainty;
import org.spillover.core.uncertainty.Variable;

/** Reads a study's {@code uncertainty}. */
record SamplingReader(Design design, OpenedFiles files, Problems problems, Problems warnings) {

    /** About a tenth of a second's sampling: a huge study is still accepted at once. Its runs check the rest. */
    private static final int MOST_VALUES_PREVIEWED = 1_000_000;

    Sampling read(Optional<Node> written) {
        Model model = design.model();
        Sampling.Request request = written.flatMap(node -> problems.attempt(() -> request(node, problems)))
                .orElse(Sampling.Request.NONE);
        Map<Integer, Node> own = written.flatMap(node -> problems.attempt(() -> statedByStudy(node.mapping())))
                .orElse(Map.of());

        // A distribution of the study's own is drawn around the value in its set; the model's give way to that value.
        BitSet known = design.scenarios().shared().held();
        own.keySet().forEach(known::clear);
        double[] centres = design.sharedValues();
        known.stream()
                .forEach(index -> centres[index] = model.inputs().get(index).value());
        design.grid().withoutLevers().targets().forEach(target -> known.or(target.held()));

        int faults = problems.list().size();
        Uncertainty stated =
                model.uncertainty().read(request.fromModel(), own, input -> centres[input.index()], problems);
        Uncertainty uncertainty = written.flatMap(node -> problems.attempt(node::mapping))
                .flatMap(section -> section.read(
                        "from",
                        file -> new DrawTableReader(design, files, problems, warnings)
                                .addTo(stated, file, own.keySet()),
                        problems))
                .orElse(stated);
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

    /** The part that needs no model. */
    static Sampling.Request request(Node written, Problems problems) {
        Node.Mapping section = written.mapping()
                .allowOnly(problems, "draws", "seed", "parameters", "chance", "distributions", "from", "interval");
        return new Sampling.Request(
                problems.attempt(() -> draws(section.require("draws"))).orElse(0),
                section.read("seed", Sampling::seed, problems).orElse(Sampling.Request.NONE.seed()),
                section.read("parameters", Node::bool, problems).orElse(true),
                section.read("chance", Node::bool, problems).orElse(false),
                section.read("interval", IntervalLevel::read, problems).orElse(IntervalLevel.USUAL));
    }

    private static int draws(Node draws) {
        GridReader.checkCount(draws.number(), draws.place());
        return (int) draws.wholeNumber(1, Integer.MAX_VALUE);
    }

    private Map<Integer, Node> statedByStudy(Node.Mapping section) {
        record Stated(NamedInputs target, Node written) {}
        List<Stated> all = new ArrayList<>();
        for (Node.Entry entry : section.entriesOf("distributions")) {
            problems.check(() -> {
                NamedInputs target = NamedInputs.of(design.model(), entry.key(), warnings);
                design.grid().refuse(target);
                all.add(new Stated(target, entry.value()));
            });
        }
        // Not WIDEST_FIRST: of two names for the same entries the later wins, as in the studies that are stored.
        all.sort(Comparator.comparingInt(it -> -it.target().begun().size()));
        Map<Integer, Node> stated = new HashMap<>();
        all.forEach(it -> it.target().begun().forEach(input -> stated.put(input.index(), it.written())));
        all.forEach(it -> warnOfReach(it.target(), input -> it.written().equals(stated.get(input.index()))));
        return stated;
    }

    private void warnOfReach(NamedInputs target, Predicate<Input> takesItsDistribution) {
        List<Input> strays =
                target.strays().stream().filter(takesItsDistribution).toList();
        if (!strays.isEmpty()) {
            warnings.add(
                    target.place(),
                    "'" + target.name() + "' also gives its distribution to " + NamedInputs.list(strays)
                            + ". If that is not meant, give each its own here, or 'fixed'.");
        } else if (target.inputs().stream().noneMatch(takesItsDistribution)) {
            warnings.add(
                    target.place(), "'" + target.name() + "' has no effect: other names here cover all its entries.");
        }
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
        warnOfStrays(design.scenarios().shared().targets(), undrawn);
        warnOfStrays(design.grid().targets(), undrawn);
        for (NamedInputs lever : design.grid().levers()) {
            if (lever.indexes().intersects(uncertain)) {
                warnings.add(
                        lever.place(),
                        "'" + lever.name() + "' is uncertain, but as a lever it is drawn in the baseline alone.");
            }
        }
        BitSet unmentioned = (BitSet) uncertain.clone();
        for (Settings own : design.scenarios().own()) {
            warnOfStrays(own.targets(), uncertain);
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

    private void warnOfStrays(List<NamedInputs> targets, BitSet uncertain) {
        for (NamedInputs target : targets) {
            List<Input> strays = target.strays().stream()
                    .filter(input -> uncertain.get(input.index())
                            && targets.stream()
                                    .noneMatch(other -> other.inputs().contains(input)))
                    .toList();
            if (!strays.isEmpty()) {
                warnings.add(
                        target.place(),
                        "'" + target.name() + "' also keeps " + NamedInputs.list(strays)
                                + " from being drawn. In the model, rename the level that has a dot in it.");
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
