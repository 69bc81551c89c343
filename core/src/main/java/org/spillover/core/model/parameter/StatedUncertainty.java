package org.spillover.core.model.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Uncertainty;

/** A model's distributions and correlations as written. They are read later, since a study may replace or move them. */
public final class StatedUncertainty {
    private final List<Parameter> parameters;
    private final Optional<Node> correlations;

    public StatedUncertainty(List<Parameter> parameters, Optional<Node> correlations) {
        this.parameters = parameters;
        this.correlations = correlations;
    }

    /** Adds what is wrong with them, around the model's own values. */
    public void check(Problems problems) {
        read(true, Map.of(), Input::value, problems);
    }

    /**
     * @param fromModel false to leave out all that the model states
     * @param fromStudy distributions that add to the model's or replace them, by {@link Input#index}
     * @param centre the value around which an input is drawn, where its distribution names none
     */
    public Uncertainty read(
            boolean fromModel, Map<Integer, Node> fromStudy, ToDoubleFunction<Input> centre, Problems problems) {
        List<Statement> statements = new ArrayList<>();
        for (Parameter parameter : parameters) {
            for (Input input : parameter.inputs()) {
                Node written = fromStudy.get(input.index());
                if (written == null && fromModel) {
                    written = input.uncertainty().or(parameter::uncertainty).orElse(null);
                }
                if (written == null) {
                    continue;
                }
                if (input.range().continuous()) {
                    statements.add(parameter.statement(input, centre.applyAsDouble(input), written));
                } else {
                    problems.add(
                            written.place(),
                            parameter.name() + " must be " + input.range()
                                    + ", so it cannot have a distribution. Vary it in a grid.");
                }
            }
        }
        return Uncertainty.read(statements, fromModel ? correlations : Optional.empty(), problems);
    }
}
