package org.spillover.core.analysis.tornado;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.model.Input;
import org.spillover.core.study.NamedInputs;
import org.spillover.core.study.Sampling;
import org.spillover.core.study.Settings;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Variable;

/** Reads {@code tornado}. It is checked even when the outcome could not be read. */
record TornadoReader(StudyDraft draft) {
    Optional<Tornado> read(Node written) {
        List<Tornado.Change> changes = new ArrayList<>();
        if (written instanceof Node.Scalar word && !word.value().isEmpty()) {
            if (!word.value().equals("all")) {
                throw word.error("A tornado is 'all', or parameters with two values each: {price: [50, 150]}.");
            }
            draft.sampling()
                    .variables()
                    .forEach(variable -> draft.problems()
                            .check(() -> percentiles(variable, written).ifPresent(changes::add)));
            if (changes.isEmpty()
                    && draft.outcome().isPresent()
                    && !draft.problems().any()) {
                throw word.error("'all' means every uncertain parameter that the study does not set, and there is none."
                        + " Name parameters with two values each: {price: [50, 150]}.");
            }
        } else if (written.mapping().entries().isEmpty()) {
            throw written.error("Name at least one parameter with its low and high value, or write 'all'.");
        } else {
            written.mapping().entries().forEach(entry -> draft.problems().check(() -> changes.add(ends(entry))));
        }
        return draft.outcome().map(studied -> new Tornado(studied, changes));
    }

    private Tornado.Change ends(Node.Entry entry) {
        NamedInputs parameter = draft.varied(entry.key());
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
                draft.scenariosVarying(parameter));
    }

    private Optional<Tornado.Change> percentiles(Variable variable, Node all) {
        Set<Integer> scenarios = draft.compared().stream()
                .filter(scenario -> draft.sampling().isDrawnIn(scenario, variable))
                .collect(toUnmodifiableSet());
        Input input = inputOf(variable.statement());
        if (scenarios.isEmpty()) {
            if (draft.outcome().isPresent()) {
                draft.warnings()
                        .add(
                                all.place(),
                                "The tornado leaves out '"
                                        + variable.statement().parameter() + "' where the study sets it.");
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
        return draft.design().model().inputs().get(statement.index());
    }
}
