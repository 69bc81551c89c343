package org.spillover.results.query;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spillover.core.answers.TableName;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.State;
import org.spillover.core.model.Timeline;
import org.spillover.core.study.Grid;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;
import org.spillover.results.store.StoredStudy;

/** What a study's results hold, as the JSON of docs/http-api.md: all that a client needs to ask for tables. */
final class Description {
    private static final int MOST_AXIS_VALUES = 10_000;

    private Description() {}

    static JsonObject of(StoredStudy stored) {
        Study study = stored.study();
        Valuation valuation = stored.valuation();
        List<Axis> axes = study.layout().axes();
        return new JsonObject()
                .put("id", stored.id().toString())
                .put("name", study.name())
                .put("description", study.description())
                .put("runs", study.runs())
                .put("done", stored.done())
                .put("partial", !stored.complete())
                .put("model", model(study.model()))
                .put("scenarios", study.scenarios())
                .put("baseline", study.baseline())
                .put("grid", each(study.grid().axes(), Description::gridAxis))
                .put("points", study.grid().points())
                .put("draws", study.draws())
                .put("keep", word(study.keep()))
                .put("report", report(study.report()))
                .put(
                        "payers",
                        study.model().payer().map(payer -> payer.levels()).orElse(List.of()))
                .put("by", each(axes.subList(1, axes.size()), Description::breakdown))
                .put("states", each(study.model().states(), Description::state))
                .put("measures", each(valuation.measures(), Description::measure))
                .put(
                        "outcome",
                        study.outcome()
                                .map(outcome -> outcome(outcome, study.scenarios(), valuation))
                                .orElse(null))
                .put("tables", each(TableName.availableFor(study), TableName::toString))
                .put("provenance", provenance(study));
    }

    private static JsonObject model(Model model) {
        Timeline timeline = model.timeline();
        return new JsonObject()
                .put("title", model.title())
                .put("digest", model.digest())
                .put("currency", model.currency())
                .put("years", timeline.years())
                .put("cycles", timeline.cycles())
                .put("cycle_years", timeline.cycleYears())
                .put("paired_cycles", timeline.pairedCycles())
                .put(
                        "start_year",
                        timeline.startYear().isPresent() ? timeline.startYear().getAsInt() : null);
    }

    private static JsonObject gridAxis(Grid.Axis axis) {
        return new JsonObject()
                .put("name", axis.name())
                .put("label", axis.parameter().label())
                .put("unit", axis.parameter().unit())
                .put("model_value", axis.modelCell())
                .put("size", axis.size())
                .put(
                        "values",
                        IntStream.range(0, Math.min(axis.size(), MOST_AXIS_VALUES))
                                .mapToObj(axis::cell)
                                .toList());
    }

    private static JsonObject report(Report report) {
        return new JsonObject()
                .put("horizons", report.horizons())
                .put(
                        "qaly_value",
                        report.qalyValue().isPresent() ? report.qalyValue().getAsDouble() : null)
                .put("discount", JsonObject.of("costs", bands(report.costs()), "health", bands(report.health())));
    }

    private static JsonArray bands(Discount discount) {
        return each(discount.bands(), band -> JsonObject.of("from_year", band.fromYear(), "rate", band.rate()));
    }

    private static JsonObject breakdown(Axis axis) {
        return JsonObject.of("name", axis.name(), "levels", axis.levels());
    }

    private static JsonObject state(State state) {
        return JsonObject.of("name", state.name(), "label", state.label(), "absorbing", state.absorbing());
    }

    private static JsonObject measure(ReportedMeasure measure) {
        return new JsonObject()
                .put("name", measure.name())
                .put("label", measure.label())
                .put("unit", measure.unit())
                .put("kind", word(measure.kind()));
    }

    private static JsonObject outcome(Outcome outcome, List<String> scenarios, Valuation valuation) {
        return new JsonObject()
                .put("label", outcome.label())
                .put("unit", outcome.unit())
                .put("kind", word(outcome.kind()))
                .put("scenario", scenarios.get(outcome.scenario()))
                .put("against", scenarios.get(outcome.against()))
                .put("payer", valuation.rows().get(outcome.row()).get(0))
                .put("measure", valuation.measures().get(outcome.measure()).name())
                .put("horizon", outcome.horizon());
    }

    private static JsonObject provenance(Study study) {
        return new JsonObject()
                .put("study_digest", study.digest())
                .put("model_digest", study.model().digest())
                .put("seed", study.draws() > 0 ? study.seed() : null);
    }

    private static <T> JsonArray each(List<T> items, Function<T, Object> describe) {
        return new JsonArray(items.stream().map(describe).toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
