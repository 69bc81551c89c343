package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Sampling;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.study.read.StudyDraft;

/** The names under a study's {@code information}: parameters that it draws, and formulas of them. */
record StudyNames(StudyDraft draft) implements InformationReader.Names {
    private static final int DRAWS_PREVIEWED = 30;
    private static final int SCENARIOS_PREVIEWED = 20;

    @Override
    public List<String> drawn() {
        return draft.sampling().drawnInputs().stream().map(Input::name).toList();
    }

    @Override
    public List<Integer> inputs(Node name) {
        List<Integer> positions = NamedInputs.of(draft.design().model(), name, draft.warnings()).inputs().stream()
                .map(draft.sampling().drawnInputs()::indexOf)
                .filter(position -> position >= 0)
                .toList();
        if (positions.isEmpty()) {
            throw notDrawn(name, "");
        }
        return positions;
    }

    @Override
    public Trial.Quantity quantity(Node name, Optional<Node> scenario) {
        ToDoubleFunction<double[]> value = valueOf(name);
        return new Trial.Quantity(name.text(), name.place(), scenario(name, value, scenario), value);
    }

    /** Finds a value that cannot be observed now, rather than once the study has run. */
    void preview(Trial.Measurement measurement) {
        firstDraws(measurement.of().scenario(), measurement::truth);
    }

    private ToDoubleFunction<double[]> valueOf(Node name) {
        Model model = draft.design().model();
        if (model.parameters().stream()
                .noneMatch(parameter -> (name.text() + ".").startsWith(parameter.name() + "."))) {
            return ModelReader.formula(model, name)::valueAt;
        }
        List<Input> entries = NamedInputs.of(model, name, draft.warnings()).inputs();
        Input first = entries.get(0);
        if (entries.size() > 1) {
            throw name.error("'" + name.text() + "' has several entries. Name one, such as " + first.name() + ".");
        }
        return values -> values[first.index()];
    }

    /** The one that is named, or else any in which the value is uncertain, provided that those agree. */
    private int scenario(Node name, ToDoubleFunction<double[]> value, Optional<Node> named) {
        Scenarios scenarios = draft.design().scenarios();
        Map<List<Double>, Integer> readings = new LinkedHashMap<>();
        named.map(node -> Stream.of(Scenarios.indexOf(node, scenarios.names())))
                .orElseGet(() -> Stream.concat(Stream.of(scenarios.baseline()), scenarios.all().stream())
                        .distinct()
                        .limit(SCENARIOS_PREVIEWED))
                .forEach(scenario -> readings.putIfAbsent(firstDraws(scenario, value), scenario));
        readings.keySet().removeIf(values -> Set.copyOf(values).size() == 1);
        if (readings.isEmpty()) {
            throw notDrawn(name, named.isPresent() ? " of that scenario" : "");
        }
        if (readings.size() > 1) {
            throw name.error("'" + name.text()
                    + "' differs between the scenarios. Say which the trial observes, with 'scenario'.");
        }
        return readings.values().iterator().next();
    }

    /** Before the grid moves anything. */
    private List<Double> firstDraws(int scenario, ToDoubleFunction<double[]> value) {
        Design design = draft.design();
        Sampling sampling = draft.sampling();
        double[] values = design.sharedValues();
        design.scenarios().own().get(scenario).applyTo(values);
        List<Double> found = new ArrayList<>();
        for (int draw = 0; draw < DRAWS_PREVIEWED; draw++) {
            double[] drawn = sampling.draw(draw);
            sampling.variables().stream()
                    .filter(variable -> sampling.isDrawnIn(scenario, variable))
                    .mapToInt(variable -> variable.statement().index())
                    .forEach(index -> values[index] = drawn[index]);
            found.add(value.applyAsDouble(values));
        }
        return found;
    }

    private static BadInputException notDrawn(Node name, String where) {
        return name.error(
                "'" + name.text() + "' is the same in every draw" + where + ", so there is nothing to learn about it.");
    }
}
