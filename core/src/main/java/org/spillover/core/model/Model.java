package org.spillover.core.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.StatedUncertainty;

/** A checked model, which knows no engine. Immutable, and safe to share between threads. */
public final class Model {
    public record About(String title, String description, String source, String currency) {}

    private final About about;
    private final Bundle files;

    private final Timeline timeline;
    private final Compartments compartments;
    private final Report report;
    private final List<Parameter> parameters;
    private final List<Input> inputs;
    private final double[] defaults;
    private final StatedUncertainty uncertainty;
    private final List<Measure> measures;
    private final Dynamics dynamics;
    private final List<Problem> warnings;

    public Model(
            About about,
            Bundle files,
            Timeline timeline,
            Compartments compartments,
            Report report,
            List<Parameter> parameters,
            StatedUncertainty uncertainty,
            List<Measure> measures,
            Dynamics dynamics,
            List<Problem> warnings) {
        this.about = about;
        this.files = files;

        this.timeline = timeline;
        this.compartments = compartments;
        this.report = report;
        this.parameters = parameters;
        this.inputs = parameters.stream()
                .flatMap(parameter -> parameter.inputs().stream())
                .toList();
        this.defaults = inputs.stream().mapToDouble(Input::value).toArray();
        this.uncertainty = uncertainty;
        this.measures = measures;
        this.dynamics = dynamics;
        this.warnings = warnings;
    }

    public String title() {
        return about.title();
    }

    public String description() {
        return about.description();
    }

    public String source() {
        return about.source();
    }

    public String currency() {
        return about.currency();
    }

    /** Everything that was read, from which the reader gives this model again. */
    public Bundle files() {
        return files;
    }

    public String digest() {
        return files.digest();
    }

    /** What is allowed but is probably a slip, such as an unused parameter. */
    public List<Problem> warnings() {
        return warnings;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** How results are reported where a study does not say. */
    public Report report() {
        return report;
    }

    public Compartments compartments() {
        return compartments;
    }

    public List<Dimension> dimensions() {
        return compartments.dimensions();
    }

    public Optional<Dimension> payer() {
        return compartments.payer();
    }

    public List<State> states() {
        return compartments.states();
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Every number that a study can set, in the order of {@link Input#index}. */
    public List<Input> inputs() {
        return inputs;
    }

    /** The parameter that an input belongs to. */
    public Parameter parameterOf(Input input) {
        return parameters.stream()
                .filter(parameter -> parameter.inputs().get(0).index() <= input.index())
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Every name that a study may set: each input's, and each beginning of one. */
    public Set<String> inputNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Parameter parameter : parameters) {
            names.add(parameter.name());
            for (Input input : parameter.inputs()) {
                StringBuilder name = new StringBuilder(parameter.name());
                input.labels()
                        .forEach(label ->
                                names.add(name.append('.').append(label).toString()));
            }
        }
        return names;
    }

    /** A new array of the model's own value for each input. */
    public double[] defaults() {
        return defaults.clone();
    }

    /** The inputs that a study means by {@code price}, {@code treat_from} or {@code treat_from.private}. */
    public List<Input> inputsNamed(String name, Place at) {
        return match(name, at).named();
    }

    /** As {@link #inputsNamed}, with what a dot in a level leaves open. */
    public Input.Match match(String name, Place at) {
        Input.Match match = Input.Match.of(name, inputs);
        if (match.named().isEmpty()) {
            Stream<String> known = name.contains(".")
                    ? inputs.stream().map(Input::name)
                    : parameters.stream().map(Parameter::name);
            throw at.error(Suggestion.unknown("parameter", name, known.toList()));
        }
        return match;
    }

    public StatedUncertainty uncertainty() {
        return uncertainty;
    }

    public List<Measure> measures() {
        return measures;
    }

    /** The steps that run once, beginning with {@code start}. */
    public List<Step> setup() {
        return dynamics.setup();
    }

    /** The steps of a cycle, in order. */
    public List<Step> steps() {
        return dynamics.steps();
    }

    /** Whether a cohort cannot run it: it has traits, continuous time, or time in state without a tunnel. */
    public boolean needsIndividuals() {
        return dynamics.continuous()
                || dynamics.parts().anyMatch(Term::personal)
                || !dynamics.traits().isEmpty();
    }

    public Dynamics dynamics() {
        return dynamics;
    }
}
