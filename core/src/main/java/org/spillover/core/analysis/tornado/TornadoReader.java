package org.spillover.core.analysis.tornado;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.spillover.core.input.Node;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.study.design.Settings;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Variable;
import org.spillover.core.valuation.ReportedMeasure;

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
        Model model = draft.design().model();
        Optional<ReportSetting> setting = ReportSetting.named(entry.name(), model);
        if (setting.isPresent()) {
            requireEffect(setting.get(), entry.key());
            Tornado.Bar bar = bar(
                    entry.name(),
                    ReportSetting.NOT_NEGATIVE,
                    entry.value(),
                    end -> setting.get().read(end, model));
            return new Tornado.Change(bar, Settings.NONE, Settings.NONE, Set.of(), setting);
        }
        NamedInputs parameter = draft.varied(entry.key());
        Tornado.Bar bar = bar(parameter.name(), parameter.range(), entry.value(), parameter::parse);
        return new Tornado.Change(
                bar,
                Settings.of(parameter, bar.low()),
                Settings.of(parameter, bar.high()),
                draft.scenariosVarying(parameter));
    }

    private static Tornado.Bar bar(String name, ValueRange range, Node written, ToDoubleFunction<Node> parse) {
        List<Node> ends = written.items();
        if (ends.size() != 2) {
            throw written.error("Give '" + name + "' two values: [low, high].");
        }
        double low = parse.applyAsDouble(ends.get(0));
        double high = parse.applyAsDouble(ends.get(1));
        if (low >= high) {
            throw written.error("The low value of '" + name + "' must come first, and differ from the high one.");
        }
        return new Tornado.Bar(name, range, low, high);
    }

    /** A bar of no width would say that the setting does not matter, where it was only not applied. */
    private void requireEffect(ReportSetting setting, Node name) {
        draft.outcome().ifPresent(outcome -> {
            Design design = draft.design();
            String measure = ReportedMeasure.of(design.model(), design.report())
                    .get(outcome.measure())
                    .name();
            if (setting == ReportSetting.QALY_VALUE && !measure.equals(ReportedMeasure.NET_SOCIAL_VALUE)) {
                draft.warnings()
                        .add(
                                name.place(),
                                "The value of a QALY enters only net_social_value, so it cannot move this outcome.");
            } else if (setting != ReportSetting.QALY_VALUE && outcome.isOfOneYear()) {
                throw name.error("The outcome is of one year, undiscounted, so '" + setting
                        + "' cannot move it. Give the outcome a 'horizon'.");
            }
        });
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
