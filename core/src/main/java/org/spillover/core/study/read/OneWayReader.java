package org.spillover.core.study.read;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.analysis.threshold.Threshold;
import org.spillover.core.analysis.threshold.ThresholdSearch;
import org.spillover.core.analysis.tornado.Tornado;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Input;
import org.spillover.core.study.Design;
import org.spillover.core.study.NamedInputs;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Sampling;
import org.spillover.core.study.Scenarios;
import org.spillover.core.study.Settings;
import org.spillover.core.study.Span;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Variable;

/**
 * Reads {@code tornado} and {@code threshold}, which vary one parameter at a time. Each is checked even when the
 * outcome could not be read.
 */
record OneWayReader(Design design, Optional<Outcome> outcome, Problems problems, Problems warnings) {

    Optional<Tornado> tornado(Node written, Sampling sampling) {
        List<Tornado.Change> changes = new ArrayList<>();
        if (written instanceof Node.Scalar word && !word.value().isEmpty()) {
            if (!word.value().equals("all")) {
                throw word.error("A tornado is 'all', or parameters with two values each: {price: [50, 150]}.");
            }
            sampling.variables()
                    .forEach(variable -> problems.check(
                            () -> percentiles(variable, sampling, written).ifPresent(changes::add)));
            if (changes.isEmpty() && outcome.isPresent() && !problems.any()) {
                throw word.error("'all' means every uncertain parameter that the study does not set, and there is none."
                        + " Name parameters with two values each: {price: [50, 150]}.");
            }
        } else if (written.mapping().entries().isEmpty()) {
            throw written.error("Name at least one parameter with its low and high value, or write 'all'.");
        } else {
            written.mapping().entries().forEach(entry -> problems.check(() -> changes.add(ends(entry))));
        }
        return outcome.map(studied -> new Tornado(studied, changes));
    }

    static Node.Mapping thresholdKeys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "parameter", "from", "to", "target");
    }

    Optional<Threshold> threshold(Node written) {
        Node.Mapping spec = thresholdKeys(written, problems);
        Optional<Double> target = problems.attempt(() -> target(spec));
        NamedInputs parameter = varied(spec.require("parameter"));
        if (!parameter.continuous()) {
            throw spec.require("parameter")
                    .error(parameter.name() + " must be " + parameter.range()
                            + ", so no value need meet a target exactly. Try its values in a grid.");
        }
        Span span = Span.read(parameter, spec);
        Set<Integer> scenarios = scenariosVarying(parameter);
        return outcome.flatMap(
                studied -> target.map(value -> new Threshold(new ThresholdSearch(studied, span, scenarios, value))));
    }

    /** A delta breaks even at 0, but nothing else has a target that goes without saying. */
    private double target(Node.Mapping spec) {
        boolean delta =
                outcome.map(studied -> studied.kind() == Outcome.Kind.DELTA).orElse(true);
        return delta && !spec.has("target") ? 0 : spec.require("target").number();
    }

    private Tornado.Change ends(Node.Entry entry) {
        NamedInputs parameter = varied(entry.key());
        List<Node> ends = entry.value().items();
        if (ends.size() != 2) {
            throw entry.value().error("Give '" + parameter.name() + "' two values: [low, high].");
        }
        double low = parameter.parse(ends.get(0));
        double high = parameter.parse(ends.get(1));
        if (low >= high) {
            throw entry.value()
                    .error("The low value of '" + parameter.name()
                            + "' must come first, and differ from the high one.");
        }
        return new Tornado.Change(
                new Tornado.Bar(parameter.name(), parameter.range(), low, high),
                Settings.of(parameter, low),
                Settings.of(parameter, high),
                scenariosVarying(parameter));
    }

    private Optional<Tornado.Change> percentiles(Variable variable, Sampling sampling, Node all) {
        Set<Integer> scenarios = compared().stream()
                .filter(scenario -> sampling.isDrawnIn(scenario, variable))
                .collect(toUnmodifiableSet());
        Input input = inputOf(variable.statement());
        if (scenarios.isEmpty()) {
            if (outcome.isPresent()) {
                warnings.add(
                        all.place(),
                        "The tornado leaves out '" + variable.statement().parameter() + "' where the study sets it.");
            }
            return Optional.empty();
        }
        Tornado.Bar bar = new Tornado.Bar(input.name(), input.range(), variable.low(), variable.high());
        return Optional.of(new Tornado.Change(bar, moved(variable, bar.low()), moved(variable, bar.high()), scenarios));
    }

    /** One input at a new value. The other entries of its Dirichlet distribution give way in proportion. */
    private Settings moved(Variable variable, double value) {
        Statement statement = variable.statement();
        if (!inputOf(statement).range().admits(value)) {
            throw statement.written().error(Sampling.outOfRange(inputOf(statement), "The 95% interval reaches", value));
        }
        List<Settings.Setting> settings = new ArrayList<>(List.of(setting(statement, value)));
        double rest = variable.partners().stream().mapToDouble(Statement::value).sum();
        for (Statement partner : variable.partners()) {
            settings.add(setting(partner, partner.value() * (rest + statement.value() - value) / rest));
        }
        return new Settings(settings);
    }

    private Settings.Setting setting(Statement input, double value) {
        List<Input> alone = List.of(inputOf(input));
        return new Settings.Setting(
                new NamedInputs(input.name(), input.written().place(), alone, alone), value);
    }

    private Input inputOf(Statement statement) {
        return design.model().inputs().get(statement.index());
    }

    private NamedInputs varied(Node name) {
        NamedInputs parameter = NamedInputs.of(design.model(), name, warnings);
        design.grid().refuse(parameter);
        return parameter;
    }

    private List<Integer> compared() {
        return outcome.map(Outcome::scenariosNeeded).orElse(List.of());
    }

    /** A parameter that tells the compared scenarios apart varies in the outcome's alone; any other, in them all. */
    private Set<Integer> scenariosVarying(NamedInputs parameter) {
        Scenarios scenarios = design.scenarios();
        boolean distinguishes = compared().stream()
                .anyMatch(scenario -> scenarios.own().get(scenario).indexes().intersects(parameter.indexes()));
        if (!distinguishes) {
            return Set.copyOf(compared());
        }
        int scenario = outcome.orElseThrow().scenario();
        warnings.add(
                parameter.place(),
                "A compared scenario sets '" + parameter.name() + "' itself, so it is varied in '"
                        + scenarios.names().get(scenario) + "' alone.");
        return Set.of(scenario);
    }
}
