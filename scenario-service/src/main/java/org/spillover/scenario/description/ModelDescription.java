package org.spillover.scenario.description;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Node;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Step;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.read.ModelCatalog;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.table.Table;
import org.spillover.core.validation.Validation;
import org.spillover.scenario.archive.ExampleStudy;
import org.spillover.scenario.archive.ModelListing;
import org.spillover.scenario.archive.NamedModel;
import org.spillover.support.problems.ProblemDetails.Located;

/**
 * A model as a page shows it: enough to draw its diagram, list its inputs and build a form for a study.
 *
 * @param written the keys of its file that no other field gives in full, as written and with those that it inherits
 */
public record ModelDescription(
        @JsonUnwrapped ModelListing listing,
        String currency,
        Time timeline,
        boolean needsIndividuals,
        List<Levels> dimensions,
        List<String> payers,
        List<Compartment> states,
        List<Arrow> flows,
        List<ParameterDescription> parameters,
        List<MeasureDescription> measures,
        ReportDescription report,
        Map<String, Object> written,
        List<ExampleStudy> examples,
        @Nullable Comparison validation,
        List<Located> warnings) {

    private static final Set<String> DESCRIBED = Set.of(
            "title",
            "description",
            "source",
            "currency",
            "extends",
            "dimensions",
            "parameters",
            "start",
            "setup",
            "steps");

    /** @param even whether every cycle is {@code cycleYears} long; if not, that is the first one's length */
    public record Time(
            int cycles,
            int runInCycles,
            double cycleYears,
            boolean even,
            @Nullable Integer startYear,
            double years) {

        static Time of(Timeline time) {
            Integer startYear = time.startYear().isPresent()
                    ? Integer.valueOf(time.startYear().getAsInt())
                    : null;
            return new Time(
                    time.cycles(), time.runInCycles(), time.cycleYears(), time.isEven(), startYear, time.years());
        }
    }

    public record Levels(String name, List<String> levels, boolean numeric) {}

    public record Compartment(String name, String label, boolean absorbing, List<String> dimensions) {

        static Compartment of(State state) {
            List<String> dimensions =
                    state.dimensions().stream().map(Dimension::name).toList();
            return new Compartment(state.name(), state.label(), state.absorbing(), dimensions);
        }
    }

    /** @param setup whether its step runs once, at the start, and not in every cycle */
    public record Arrow(
            String step,
            boolean setup,
            String label,
            List<String> from,
            @Nullable String to,
            Map<String, String> written) {

        static Stream<Arrow> all(List<Step> steps, boolean setup) {
            return steps.stream()
                    .flatMap(step -> step.flows().stream()
                            .map(flow -> new Arrow(
                                    step.name(),
                                    setup,
                                    flow.label(),
                                    flow.from().stream().map(State::name).toList(),
                                    flow.to().map(State::name).orElse(null),
                                    flow.written())));
        }
    }

    /** Published figures beside the model's recorded ones. */
    public record Comparison(List<String> columns, List<Map<String, @Nullable Object>> rows) {

        static @Nullable Comparison of(ModelCatalog catalog, String name) {
            Table table = Validation.recorded(catalog, List.of(name)).table();
            List<Map<String, @Nullable Object>> rows = table.toList();
            return rows.isEmpty() ? null : new Comparison(table.columns(), rows);
        }
    }

    private static Map<String, Object> written(Model model) {
        Node.Mapping file = ModelReader.merged(model.files());
        Map<String, Object> rules = new LinkedHashMap<>();
        for (Node.Entry entry : file.entries()) {
            if (!DESCRIBED.contains(entry.name())) {
                rules.put(entry.name(), StudyDescription.tree(entry.value()));
            }
        }
        return rules;
    }

    public static ModelDescription of(NamedModel named, ModelCatalog catalog) {
        Model model = named.model();
        return new ModelDescription(
                named.listing(),
                model.currency(),
                Time.of(model.timeline()),
                model.needsIndividuals(),
                model.dimensions().stream()
                        .map(each -> new Levels(each.name(), each.levels(), each.numeric()))
                        .toList(),
                model.payer().map(Dimension::levels).orElse(List.of()),
                model.states().stream().map(Compartment::of).toList(),
                Stream.concat(Arrow.all(model.setup(), true), Arrow.all(model.steps(), false))
                        .toList(),
                model.parameters().stream().map(ParameterDescription::of).toList(),
                model.measures().stream()
                        .map(each -> MeasureDescription.of(each.name(), each.label(), each.unit(), each.kind()))
                        .toList(),
                ReportDescription.of(model.report()),
                written(model),
                named.bundled() ? ExampleStudy.allOf(catalog, named.name()) : List.of(),
                named.bundled() ? Comparison.of(catalog, named.name()) : null,
                Located.all(model.warnings()));
    }
}
