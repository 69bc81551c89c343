package org.spillover.core.study;

import java.util.Optional;
import java.util.regex.Pattern;
import org.spillover.core.model.Better;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.valuation.ReportedMeasure;

/**
 * The measure that costs are weighed against, and which way it should go.
 *
 * @param measure its index among the reported measures
 * @param stated which way is better, if the model or the query says
 */
public record Effect(int measure, Optional<Better> stated) {
    private static final Pattern SOUNDS_LIKE_HARM =
            Pattern.compile("(?i).*(daly|yll|yld|death|mortality|lost|loss|burden).*");

    /** @param asked in place of what the model says */
    public static Effect of(int measure, Model model, Optional<Better> asked) {
        return new Effect(
                measure,
                asked.or(() -> measure < model.measures().size()
                        ? model.measures().get(measure).better()
                        : Optional.empty()));
    }

    /** The index of {@code qalys}, or else of the first measure of health. */
    public static Optional<Integer> usualIn(Model model) {
        return model.measures().stream()
                .filter(measure -> measure.name().equals(ReportedMeasure.QALYS))
                .findFirst()
                .or(() -> model.measures().stream()
                        .filter(measure -> measure.kind() == Measure.Kind.HEALTH)
                        .findFirst())
                .map(Measure::index);
    }

    public boolean isAverted() {
        return stated.equals(Optional.of(Better.LOWER));
    }

    /** A change in the measure, as a gain. */
    public double gain(double change) {
        return isAverted() ? 0 - change : change;
    }

    /** A scenario's effect: the measure itself or, where lower is better, the amount averted against the baseline. */
    public double of(double own, double baseline) {
        return isAverted() ? baseline - own : own;
    }

    /** A warning, if nobody has said which way is better and more may well be worse. */
    public Optional<String> doubt(ReportedMeasure reported) {
        boolean plainlyHealth = (reported.kind() == Measure.Kind.HEALTH
                        || reported.name().equals(ReportedMeasure.QALYS)
                        || reported.name().equals(ReportedMeasure.NET_SOCIAL_VALUE))
                && !SOUNDS_LIKE_HARM
                        .matcher(reported.name() + " " + reported.label())
                        .matches();
        return stated.isPresent() || plainlyHealth
                ? Optional.empty()
                : Optional.of(
                        "More of '" + reported.name()
                                + "' is taken as better. If less is, give the measure 'better: lower' in the model, or ask with better=lower.");
    }
}
