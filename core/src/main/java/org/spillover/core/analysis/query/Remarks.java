package org.spillover.core.analysis.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Grid;

/** What a reader could easily take wrongly from an answer. */
record Remarks(Query query) {

    List<String> all() {
        return Stream.concat(
                        Overrides.warnings(query.study(), query.arguments()).stream(),
                        Stream.of(whichWayIsBetter(), worthOfTheEffect(), movingBaseline())
                                .flatMap(Optional::stream))
                .toList();
    }

    private Optional<String> whichWayIsBetter() {
        return query.effect()
                .flatMap(effect -> effect.doubt(query.valuation().measures().get(effect.measure())));
    }

    private Optional<String> worthOfTheEffect() {
        boolean borrowed = query.hasDraws() && query.report().qalyValue().isPresent() && !query.valuesTheEffect();
        return borrowed
                ? Optional.of(
                        "Acceptability and the value of information take each unit of the effect to be worth one QALY."
                                + " Give its own worth as 'qaly_value'.")
                : Optional.empty();
    }

    private Optional<String> movingBaseline() {
        Study study = query.study();
        List<String> moved = study.grid().axes().stream()
                .filter(axis -> axis.parameter().lever())
                .map(Grid.Axis::name)
                .toList();
        if (moved.isEmpty()
                || !study.grid().levers().isEmpty()
                || study.scenarios().size() == 1) {
            return Optional.empty();
        }
        return Optional.of(
                "The grid moves the baseline too: each change is from '" + study.baseline() + "' at the same "
                        + String.join(" and ", moved) + ". To compare a policy with today's, put it under 'levers'.");
    }
}
