package org.spillover.core.model.check;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.parameter.Parameter;

/**
 * Warns of what a sound model says to no effect, or to another effect than it seems to have. None of it is refused,
 * since each has a defined result.
 */
public final class Warnings {
    private final Dynamics dynamics;
    private final Clocks clocks;
    private final double[] inputs;
    private final Problems warnings;

    private Warnings(Dynamics dynamics, Clocks clocks, double[] inputs, Problems warnings) {
        this.dynamics = dynamics;
        this.clocks = clocks;
        this.inputs = inputs;
        this.warnings = warnings;
    }

    /** Checks a model that is being read, at its own values. */
    public static void check(
            Node.Mapping file,
            Dynamics dynamics,
            Clocks clocks,
            List<Parameter> parameters,
            List<Measure> measures,
            Problems warnings) {

        Warnings model = new Warnings(dynamics, clocks, Parameter.values(parameters), warnings);
        model.unreachedStates(file.entriesOf("states"));
        model.unearnedMeasures(measures, file.entriesOf("measures"));
        model.unusedNames(file, parameters);
        dynamics.accruals().forEach(model::stoppedClock);
        new FlowWarnings(model).check(file);
        model.tunnels();
    }

    /** What a study's values add to the model's own warnings: a threshold may now lie past the end of a tunnel. */
    public static List<Problem> at(Model model, Stream<double[]> inputs) {
        Problems found = new Problems();
        if (TunnelWarnings.dependOnInputs(model)) {
            Clocks clocks = Clocks.of(model);
            inputs.forEach(values -> new Warnings(model.dynamics(), clocks, values, found).tunnels());
        }
        return found.list().stream()
                .filter(problem -> !model.warnings().contains(problem))
                .toList();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    Clocks clocks() {
        return clocks;
    }

    double ownValue(int input) {
        return inputs[input];
    }

    void add(Place place, String cause) {
        warnings.add(place, cause);
    }

    private void tunnels() {
        clocks.compartments().tunnelClock().ifPresent(clock -> new TunnelWarnings(this, clock).check());
    }

    /** Groups and dimensions whose names stand nowhere else in the file. */
    private void unusedNames(Node.Mapping file, List<Parameter> parameters) {
        if (!file.has("groups") && !file.has("dimensions")) {
            return;
        }
        StringBuilder text = new StringBuilder();
        spell(file, text);
        parameters.forEach(parameter -> text.append(parameter.keys()));
        for (String what : List.of("group", "dimension")) {
            file.entriesOf(what + "s").stream()
                    .filter(entry -> text.indexOf(entry.name(), text.indexOf(entry.name()) + 1) < 0)
                    .forEach(
                            entry -> add(entry.key().place(), "Nothing uses the " + what + " '" + entry.name() + "'."));
        }
    }

    private static void spell(Node node, StringBuilder text) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries()
                    .forEach(entry ->
                            spell(entry.value(), text.append(entry.name()).append('\n')));
        } else if (node instanceof Node.Scalar scalar) {
            text.append(scalar.value()).append('\n');
        } else {
            node.items().forEach(item -> spell(item, text));
        }
    }

    private void unreachedStates(List<Node.Entry> declared) {
        Set<State> reached = new HashSet<>();
        boolean grew = true;
        while (grew) {
            grew = reached.addAll(dynamics.transitions()
                    .filter(flow -> flow.from().map(reached::contains).orElse(true))
                    .map(Transition::to)
                    .toList());
        }
        clocks.compartments().states().stream()
                .filter(state -> !reached.contains(state))
                .forEach(state ->
                        add(declared.get(state.index()).key().place(), "Nobody can reach the state '" + state + "'."));
    }

    private void unearnedMeasures(List<Measure> measures, List<Node.Entry> declared) {
        Set<Measure> earned = dynamics.earnings().map(Measure.Earning::measure).collect(toSet());
        measures.stream()
                .filter(measure -> measure.formula().isEmpty() && !earned.contains(measure))
                .forEach(measure -> add(
                        declared.get(measure.index()).key().place(),
                        "Nothing earns the measure '" + measure.name() + "'."));
        Set<String> byFlows = dynamics.steps().stream()
                .flatMap(step -> step.transitions().stream())
                .flatMap(flow -> flow.earnings().stream())
                .map(earning -> earning.measure().name())
                .collect(toSet());
        declared.stream()
                .filter(measure -> !byFlows.contains(measure.name()))
                .flatMap(measure -> measure.value().mapping().get("earned_at").stream())
                .forEach(key ->
                        add(key.place(), "'earned_at' has no effect here: no flow of a cycle earns this measure."));
    }

    /** A value for each {@code year} is the cycle's own at both its ends, but a curve in {@code time} moves on. */
    private void stoppedClock(Measure.Accrual accrual) {
        int end = clocks.moments().cycleEnd();
        if (accrual.moment() == end
                && accrual.earning()
                        .amount()
                        .partsOutside(clocks.wholeYears(end)::equals)
                        .contains(clocks.time(end))) {
            add(
                    accrual.earning().place(),
                    "'" + accrual.earning().measure().name()
                            + "' is counted at each cycle's end, but this value varies with"
                            + " 'time', which stays at the cycle's start. To read it at each count, as a survival curve"
                            + " needs, use 'exact_time'.");
        }
    }
}
