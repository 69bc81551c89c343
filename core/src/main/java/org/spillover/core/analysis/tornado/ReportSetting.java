package org.spillover.core.analysis.tornado;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.input.Node;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.Outcome;
import org.spillover.core.valuation.Period;

/** What a tornado can vary besides a parameter. Each changes how runs are valued, and not the runs. */
enum ReportSetting {
    DISCOUNT,
    COST_DISCOUNT,
    HEALTH_DISCOUNT,
    HORIZON,
    QALY_VALUE;

    static final ValueRange NOT_NEGATIVE =
            new ValueRange(ValueRange.Kind.NUMBER, 0, Double.POSITIVE_INFINITY, false, List.of());

    /** A parameter of the model keeps its name. */
    static Optional<ReportSetting> named(String name, Model model) {
        return Arrays.stream(values())
                .filter(setting -> setting.toString().equals(name))
                .filter(setting -> model.parameters().stream()
                        .noneMatch(parameter -> parameter.name().equals(name)))
                .findFirst();
    }

    double read(Node written, Model model) {
        return switch (this) {
            case DISCOUNT, COST_DISCOUNT, HEALTH_DISCOUNT -> {
                double rate = written.number();
                Discount.read(written);
                yield rate;
            }
            case HORIZON -> {
                model.timeline().checkHorizon(written.number(), written.place());
                yield written.number();
            }
            case QALY_VALUE -> NOT_NEGATIVE.parse(toString(), written);
        };
    }

    Report applyTo(Report report, double value) {
        return switch (this) {
            case DISCOUNT -> report.discounted(Discount.flat(value), Discount.flat(value));
            case COST_DISCOUNT -> report.discounted(Discount.flat(value), report.health());
            case HEALTH_DISCOUNT -> report.discounted(report.costs(), Discount.flat(value));
            case HORIZON -> report;
            case QALY_VALUE -> report.withQalyValue(OptionalDouble.of(value));
        };
    }

    Outcome applyTo(Outcome outcome, double value, Model model) {
        return this == HORIZON ? outcome.over(Period.upTo(value, model.timeline())) : outcome;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
