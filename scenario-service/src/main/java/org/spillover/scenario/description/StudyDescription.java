package org.spillover.scenario.description;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.answers.TableName;
import org.spillover.core.input.Node;
import org.spillover.core.input.files.Yaml;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Grid;
import org.spillover.scenario.archive.CheckedStudy;
import org.spillover.support.problems.ProblemDetails.Located;

/**
 * A study as it was understood.
 *
 * @param baselineValues the inputs whose values in the baseline are not the model's, as a study would write them
 * @param tables the tables of results that apply to it
 * @param file the study file as a tree whose single values are all text, as they were typed
 */
public record StudyDescription(
        String name,
        String description,
        String model,
        String modelDigest,
        String modelTitle,
        String currency,
        String digest,
        long runs,
        List<String> scenarios,
        String baseline,
        Map<String, String> baselineValues,
        List<GridAxis> grid,
        int points,
        int draws,
        long seed,
        ReportDescription report,
        List<String> payers,
        List<String> states,
        List<MeasureDescription> measures,
        double years,
        @Nullable Integer startYear,
        List<String> tables,
        List<Located> warnings,
        Object file) {

    /** An axis may have millions of values; only the first thousand are listed. */
    public record GridAxis(String name, int size, List<Double> values, List<String> labels) {
        private static final int MOST_LISTED = 1_000;

        static GridAxis of(Grid.Axis axis) {
            int listed = Math.min(axis.size(), MOST_LISTED);
            return new GridAxis(
                    axis.name(),
                    axis.size(),
                    IntStream.range(0, listed).mapToObj(axis::value).toList(),
                    IntStream.range(0, listed).mapToObj(axis::label).toList());
        }
    }

    public static StudyDescription of(CheckedStudy checked) {
        Study study = checked.study();
        Model model = study.model();
        ModelDescription.Time time = ModelDescription.Time.of(model.timeline());
        return new StudyDescription(
                study.name(),
                study.description(),
                checked.modelName(),
                model.digest(),
                model.title(),
                model.currency(),
                study.digest(),
                study.runs(),
                study.scenarios(),
                study.baseline(),
                baselineValues(study),
                study.grid().axes().stream().map(GridAxis::of).toList(),
                study.grid().points(),
                study.draws(),
                study.seed(),
                ReportDescription.of(study.report()),
                study.layout().payers(),
                study.layout().states(),
                study.valuation().measures().stream()
                        .map(each -> MeasureDescription.of(each.name(), each.label(), each.unit(), each.kind()))
                        .toList(),
                time.years(),
                time.startYear(),
                TableName.availableFor(study).stream().map(TableName::toString).toList(),
                Located.all(study.warnings()),
                tree(Yaml.parse(study.files().mainFile(), study.files().main())));
    }

    private static Map<String, String> baselineValues(Study study) {
        double[] values = study.scenarioValues(study.baselineIndex());
        Map<String, String> changed = new LinkedHashMap<>();
        for (Input input : study.model().inputs()) {
            if (Double.compare(values[input.index()], input.value()) != 0) {
                changed.put(input.name(), input.range().format(values[input.index()]));
            }
        }
        return changed;
    }

    static Object tree(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.value();
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach(entry -> entries.put(entry.name(), tree(entry.value())));
            return entries;
        }
        return node.items().stream().map(StudyDescription::tree).toList();
    }
}
