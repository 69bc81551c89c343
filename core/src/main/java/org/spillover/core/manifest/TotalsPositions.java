package org.spillover.core.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spillover.core.model.Measure;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/**
 * Where each figure stands among a run's stored totals: by horizon, then the axes, with the measure changing fastest.
 *
 * @param axes the payer, then the breakdown, each with {@code all} among its levels
 */
public record TotalsPositions(List<Double> horizons, List<Levels> axes, List<String> measures) {
    /** @param levels one on each axis */
    public record Position(double horizon, List<String> levels, String measure) {}

    static TotalsPositions of(Valuation valuation) {
        return new TotalsPositions(
                valuation.report().horizons(),
                Levels.of(valuation.axes()),
                valuation.measures().stream().map(ReportedMeasure::name).toList());
    }

    /** That release's rule, spelt out here so that it outlives any change to what a valuation reports. */
    static TotalsPositions ofRelease01(Study study) {
        List<Measure> own = study.model().measures();
        List<String> measures = new ArrayList<>(own.stream().map(Measure::name).toList());
        measures.add("total_cost");
        if (study.report().qalyValue().isPresent()
                && own.stream()
                        .anyMatch(measure -> measure.name().equals("qalys") && measure.kind() == Measure.Kind.HEALTH)) {
            measures.add("net_social_value");
        }
        List<Levels> axes = study.layout().axes().stream()
                .map(axis -> new Levels(
                        axis.name(),
                        Stream.concat(axis.levels().stream(), Stream.of("all"))
                                .distinct()
                                .toList()))
                .toList();
        return new TotalsPositions(study.report().horizons(), axes, List.copyOf(measures));
    }

    public long size() {
        return horizons.size() * Levels.combinations(axes) * measures.size();
    }

    public Position at(int index) {
        int rows = (int) Levels.combinations(axes);
        int row = index / measures.size();
        return new Position(
                horizons.get(row / rows), Levels.at(axes, row % rows), measures.get(index % measures.size()));
    }
}
