package org.spillover.scenario.description;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Node;
import org.spillover.core.model.parameter.Basis;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.ValueRange;

/** All that a form needs in order to ask for a parameter. */
public record ParameterDescription(
        String name,
        String label,
        String unit,
        String source,
        String note,
        @Nullable String basis,
        boolean lever,
        List<String> keys,
        Range range,
        @Nullable String uncertainty,
        List<Entry> inputs) {

    /** An absent bound is null. */
    public record Range(
            String kind, @Nullable Double min, @Nullable Double max, boolean whole, List<String> choices) {

        static Range of(ValueRange range) {
            return new Range(
                    range.kind().name().toLowerCase(Locale.ROOT),
                    bound(range.min()),
                    bound(range.max()),
                    range.whole(),
                    range.choices());
        }

        private static @Nullable Double bound(double value) {
            return Double.isFinite(value) ? Double.valueOf(value) : null;
        }
    }

    /** @param text the value as a study would write it */
    public record Entry(
            String name,
            List<String> labels,
            double value,
            String text,
            @Nullable String uncertainty) {

        static Entry of(Input input) {
            return new Entry(
                    input.name(),
                    input.labels(),
                    input.value(),
                    input.range().format(input.value()),
                    written(input.uncertainty()));
        }
    }

    static ParameterDescription of(Parameter parameter) {
        return new ParameterDescription(
                parameter.name(),
                parameter.label(),
                parameter.unit(),
                parameter.source(),
                parameter.note(),
                parameter.basis().map(Basis::toString).orElse(null),
                parameter.lever(),
                parameter.keys(),
                Range.of(parameter.range()),
                written(parameter.uncertainty()),
                parameter.inputs().stream().map(Entry::of).toList());
    }

    private static @Nullable String written(Optional<Node> distribution) {
        return distribution
                .map(node -> String.valueOf(StudyDescription.tree(node)))
                .orElse(null);
    }
}
