package org.spillover.core.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spillover.core.study.Numbering;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.EvenSteps;
import org.spillover.core.study.design.Grid;
import org.spillover.core.trace.TraceLayout;

/**
 * Says what each number that a study stores stands for. It is made when the study is accepted, and never changes. The
 * names of its components, and of theirs, are a stored format: add to them, but rename none.
 *
 * @param format rises only when an older reader would misread it
 * @param baseline its position among the scenarios
 * @param draws 0 for a study without any
 * @param interval the share of the draws that an interval spans
 * @param sections the runs of each purpose, in the order in which they are numbered
 * @param bytesPerRun of one run's trace and totals
 * @param inputs an {@link InputChecksum} for the runs of each purpose; empty where it was not taken
 */
public record Manifest(
        int format,
        List<String> scenarios,
        int baseline,
        int draws,
        double interval,
        List<GridColumn> grid,
        List<Section> sections,
        TraceColumns trace,
        TotalsPositions totals,
        long bytesPerRun,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, Double> inputs) {
    private static final int FORMAT = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /**
     * For each grid point, each variant (for the main runs, each draw) and block in these scenarios.
     *
     * @param blocks how many runs share the people of one case, each scaled to the whole population; 0 for just one
     */
    public record Section(
            String purpose,
            int variants,
            List<Integer> scenarios,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int blocks) {}

    /** @param values each a number, a switch or a choice's name; only the first and last, if evenly spaced */
    public record GridColumn(String name, int size, boolean evenlySpaced, List<Object> values) {
        static GridColumn of(Grid.Axis axis) {
            IntStream positions =
                    axis.evenlySpaced() ? IntStream.of(0, axis.size() - 1) : IntStream.range(0, axis.size());
            return new GridColumn(
                    axis.name(),
                    axis.size(),
                    axis.evenlySpaced(),
                    positions.mapToObj(axis::cell).toList());
        }

        public Object cell(int position) {
            return evenlySpaced
                    ? new EvenSteps((Double) values.get(0), (Double) values.get(1), size).applyAsDouble(position)
                    : values.get(position);
        }
    }

    /** As this version stores the study. */
    public static Manifest of(Study study) {
        return of(study, study.layout(), TotalsPositions.of(study.valuation()), InputChecksum.byPurpose(study));
    }

    /** As release 0.1 stored the study, which it did without a manifest. */
    public static Manifest ofRelease01(Study study) {
        return of(
                study,
                TraceLayout.ofRelease01(study.model(), study.report().by()),
                TotalsPositions.ofRelease01(study),
                Map.of());
    }

    private static Manifest of(Study study, TraceLayout layout, TotalsPositions totals, Map<String, Double> inputs) {
        TraceColumns trace = TraceColumns.of(layout);
        return new Manifest(
                FORMAT,
                study.scenarios(),
                study.baselineIndex(),
                study.draws(),
                study.interval().share(),
                study.grid().axes().stream().map(GridColumn::of).toList(),
                study.numbering().sections().stream()
                        .map(section -> new Section(
                                section.purpose(),
                                section.draws(),
                                section.scenarios(),
                                section.blocks() > 1 ? section.blocks() : 0))
                        .toList(),
                trace,
                totals,
                Double.BYTES * (trace.size() + totals.size()),
                inputs);
    }

    public int points() {
        return grid.stream().mapToInt(GridColumn::size).reduce(1, Math::multiplyExact);
    }

    public Numbering numbering() {
        return new Numbering(
                points(),
                sections.stream()
                        .map(section -> new Numbering.Section(
                                section.purpose(),
                                section.variants(),
                                section.scenarios(),
                                Math.max(1, section.blocks())))
                        .toList());
    }

    /** A grid point's value on each axis. The last axis changes fastest. */
    public List<Object> cells(int point) {
        Object[] cells = new Object[grid.size()];
        int rest = point;
        for (int axis = cells.length - 1; axis >= 0; axis--) {
            cells[axis] = grid.get(axis).cell(rest % grid.get(axis).size());
            rest /= grid.get(axis).size();
        }
        return List.of(cells);
    }

    public String toJson() {
        return JSON.valueToTree(this).toString();
    }

    /** @throws IllegalArgumentException if it is no manifest, or one of a later format */
    public static Manifest fromJson(String json) {
        try {
            int format = JSON.readTree(json).path("format").asInt();
            if (format != FORMAT) {
                throw new IllegalArgumentException("The study is stored in format " + format
                        + ", and this version of Spillover reads format " + FORMAT + ".");
            }
            return JSON.readValue(json, Manifest.class);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The study's manifest is damaged: " + e.getOriginalMessage(), e);
        }
    }
}
