package org.spillover.core.answers;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.Fields;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.financing.Financing;
import org.spillover.core.financing.Rule;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.State;
import org.spillover.core.model.Timeline;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Grid;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** What a study's results hold, as the JSON of docs/reference/http-api.md: all that a client needs to ask for tables. */
public final class StudyContents {
    private static final int MOST_AXIS_VALUES = 10_000;

    private StudyContents() {}

    /** Maps, lists, text, numbers and nulls. The report's settings, and the number of draws, are the query's. */
    public static Map<String, @Nullable Object> of(Query query) {
        Study study = query.study();
        Model model = study.model();
        Valuation valuation = query.valuation();
        Financing financing = query.report().financing();
        return new Fields()
                .put("name", study.name())
                .put("description", study.description())
                .put("runs", study.runs())
                .put("model", model(model))
                .put("scenarios", study.scenarios())
                .put("baseline", study.baseline())
                .put("grid", each(study.grid().axes(), axis -> gridAxis(axis, model)))
                .put("points", study.grid().points())
                .put("draws", query.hasDraws() ? query.draws() : 0)
                .put("keep", word(study.keep()))
                .put("report", report(query.report()))
                .put(
                        "payers",
                        financing.payers(model.payer().map(Dimension::levels).orElse(List.of())))
                .put("payer_groups", each(financing.groups(), StudyContents::group))
                .put("by", each(query.breakdown(), StudyContents::breakdown))
                .put("states", each(model.states(), StudyContents::state))
                .put("measures", each(valuation.measures(), measure -> measure(measure, query)))
                .put(
                        "effect",
                        query.effect()
                                .map(Effect::measure)
                                .map(query.measureNames()::get)
                                .orElse(null))
                .put("remarks", query.remarks())
                .put("interval", query.interval().share())
                .put("outcome", study.outcome().map(own -> outcome(own, study)).orElse(null))
                .put("analyses", analyses(study))
                .put("tables", tables(study))
                .put("provenance", provenance(study))
                .map();
    }

    /** The names of the tables that a study has. */
    public static List<String> tables(Study study) {
        return TableName.availableFor(study).stream().map(TableName::toString).toList();
    }

    /**
     * The position at which an axis is held until the reader moves it: the nearest to the model's own value. A lever
     * would change nothing there, so it opens at the last of its other values.
     */
    public static int opening(Grid.Axis axis) {
        Object own = axis.modelCell();
        if (axis.lever()) {
            return positions(axis)
                    .filter(position -> !own.equals(axis.cell(position)))
                    .max()
                    .orElse(0);
        }
        return positions(axis)
                .boxed()
                .min(Comparator.comparingDouble(position -> own instanceof Double number
                        ? Math.abs(axis.value(position) - number)
                        : own.equals(axis.cell(position)) ? 0 : 1))
                .orElseThrow();
    }

    private static Object analyses(Study study) {
        Map<String, Object> described = new LinkedHashMap<>();
        Analyses.ALL.forEach(analysis -> described.putAll(analysis.describe(study)));
        return described;
    }

    private static IntStream positions(Grid.Axis axis) {
        return IntStream.range(0, Math.min(axis.size(), MOST_AXIS_VALUES));
    }

    private static Object model(Model model) {
        Timeline timeline = model.timeline();
        return new Fields()
                .put("title", model.title())
                .put("source", model.source())
                .put("digest", model.digest())
                .put("currency", model.currency())
                .put("years", timeline.years())
                .put("cycles", timeline.cycles())
                .put("cycle_years", timeline.cycleYears())
                .put("paired_cycles", timeline.pairedCycles())
                .put(
                        "start_year",
                        timeline.startYear().isPresent() ? timeline.startYear().getAsInt() : null)
                .map();
    }

    private static Object gridAxis(Grid.Axis axis, Model model) {
        return new Fields()
                .put("name", axis.name())
                .put("label", axis.parameter().label())
                .put("unit", axis.parameter().unit())
                .put("model_value", axis.modelCell())
                .put("size", axis.size())
                .put("values", positions(axis).mapToObj(axis::cell).toList())
                .put("lever", axis.lever())
                .put("opens_at", axis.cell(opening(axis)))
                .put("apart", axis.apart(model))
                .map();
    }

    private static Object report(Report report) {
        return new Fields()
                .put("horizons", report.horizons())
                .put("financing", each(report.financing().rules(), StudyContents::rule))
                .putNumber("qaly_value", report.qalyValue())
                .put(
                        "discount",
                        new Fields()
                                .put("costs", bands(report.costs()))
                                .put("health", bands(report.health()))
                                .map())
                .map();
    }

    private static Object rule(Rule rule) {
        return new Fields()
                .put("of", rule.of())
                .put("from", rule.from())
                .put("to", rule.to())
                .put("kind", rule.kind().key())
                .put("amount", rule.amount())
                .put("scenarios", rule.scenarios())
                .put("years", each(rule.years(), Rule.Years::toString))
                .map();
    }

    private static Object group(Financing.Group group) {
        return new Fields()
                .put("name", group.name())
                .put("payers", group.payers())
                .map();
    }

    private static Object bands(Discount discount) {
        return each(
                discount.bands(),
                band -> new Fields()
                        .put("from_year", band.fromYear())
                        .put("rate", band.rate())
                        .map());
    }

    private static Object breakdown(Axis axis) {
        return new Fields()
                .put("name", axis.name())
                .put("levels", axis.levels())
                .map();
    }

    private static Object state(State state) {
        return new Fields()
                .put("name", state.name())
                .put("label", state.label())
                .put("absorbing", state.absorbing())
                .map();
    }

    private static Object measure(ReportedMeasure measure, Query query) {
        int index = query.measureNames().indexOf(measure.name());
        String better = query.effect()
                .filter(effect -> effect.measure() == index)
                .orElseGet(() -> Effect.of(index, query.study().model(), Optional.empty()))
                .stated()
                .map(StudyContents::word)
                .orElse(null);
        return new Fields()
                .put("name", measure.name())
                .put("label", measure.label())
                .put("unit", measure.unit())
                .put("kind", word(measure.kind()))
                .put("better", better)
                .map();
    }

    private static Object outcome(Outcome outcome, Study study) {
        Valuation valuation = study.valuation();
        return new Fields()
                .put("label", outcome.label())
                .put("unit", outcome.unit())
                .put("kind", word(outcome.kind()))
                .put("scenario", study.scenarios().get(outcome.scenario()))
                .put("against", study.scenarios().get(outcome.against()))
                .put("payer", outcome.payer())
                .put("measure", valuation.measures().get(outcome.measure()).name())
                .put("horizon", outcome.horizon())
                .map();
    }

    private static Object provenance(Study study) {
        return new Fields()
                .put("study_digest", study.digest())
                .put("model_digest", study.model().digest())
                .put("seed", study.draws() > 0 ? study.seed() : null)
                .map();
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> describe) {
        return items.stream().map(describe).toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
