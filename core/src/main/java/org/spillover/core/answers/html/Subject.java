package org.spillover.core.answers.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.StudyContents;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Grid;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** What a report is about: what the query names, else the study's outcome, else what the dashboard opens on. */
record Subject(Query query) {

    /** The scenarios that can be set against the baseline; the baseline itself if it is alone. */
    List<String> alternatives() {
        List<String> others = study().scenarios().stream()
                .filter(name -> !name.equals(study().baseline()))
                .toList();
        return others.isEmpty() ? study().scenarios() : others;
    }

    boolean compares() {
        return study().scenarios().size() > 1;
    }

    String scenario() {
        List<String> scenarios = study().scenarios();
        Optional<String> asked = query.arguments().only("scenario", scenarios).map(scenarios::get);
        if (asked.isPresent() && !alternatives().contains(asked.get())) {
            throw Place.of("scenario")
                    .error("A report sets a scenario against the baseline, and '" + asked.get() + "' is the baseline.");
        }
        return asked.or(() -> study().outcome().map(own -> scenarios.get(own.scenario())))
                .filter(alternatives()::contains)
                .orElse(alternatives().get(alternatives().size() - 1));
    }

    String horizon() {
        if (query.arguments().has("horizon") && query.periods().size() > 1) {
            throw Place.of("horizon")
                    .error("A report takes one horizon, not " + query.periods().size() + ".");
        }
        return Numbers.format(query.longestHorizon());
    }

    /** Whose costs and health a decision counts. */
    String perspective() {
        return query.onlyPayer().orElse(Valuation.ALL);
    }

    /** Whose figure is followed across the grid. */
    String payer() {
        return query.onlyPayer().or(() -> study().outcome().map(Outcome::payer)).orElse(Valuation.ALL);
    }

    /** The figure that is followed across the grid. */
    String measure() {
        List<String> names = query.measureNames();
        Optional<String> outcome = study().outcome()
                .map(Outcome::measure)
                .map(index -> study().valuation().measures().get(index).name());
        return query.arguments()
                .only("measure", names)
                .map(names::get)
                .or(() -> outcome)
                .or(() -> Optional.of(ReportedMeasure.NET_SOCIAL_VALUE)
                        .filter(name -> compares() && names.contains(name)))
                .orElse(
                        query.hasCosts()
                                ? ReportedMeasure.TOTAL_COST
                                : names.get(query.effect().map(Effect::measure).orElse(0)));
    }

    /** The grid's axes that have more than one value, those named as {@code x} and {@code y} first. */
    List<Grid.Axis> axes() {
        List<Grid.Axis> axes = new ArrayList<>(study().grid().axes());
        axes.removeIf(axis -> axis.size() == 1);
        List<String> names = axes.stream().map(Grid.Axis::name).toList();
        Optional<Grid.Axis> x =
                query.arguments().choice("x", "grid parameter", names).map(axes::get);
        Optional<Grid.Axis> y =
                query.arguments().choice("y", "grid parameter", names).map(axes::get);
        if (x.isPresent() && x.equals(y)) {
            throw Place.of("y").error("A heat map needs two different parameters, but 'x' is the same.");
        }
        x.ifPresent(axes::remove);
        y.ifPresent(axes::remove);
        x.ifPresent(axis -> axes.add(0, axis));
        y.ifPresent(axis -> axes.add(Math.min(1, axes.size()), axis));
        return axes;
    }

    /** Each grid parameter's value at the point where the results are held. */
    Map<String, String> point() {
        Map<String, String> point = new LinkedHashMap<>();
        List<Grid.Axis> axes = study().grid().axes();
        for (int index = 0; index < axes.size(); index++) {
            Grid.Axis axis = axes.get(index);
            String filter = "grid." + axis.name();
            Points.Kept kept = query.page().axis(index);
            boolean asked = query.arguments().has(filter);
            if (asked && kept.size() > 1) {
                throw Place.of(filter).error("A report holds the grid at one value, not " + kept.size() + ".");
            }
            point.put(axis.name(), String.valueOf(axis.cell(asked ? kept.position(0) : StudyContents.opening(axis))));
        }
        return point;
    }

    /** The same choices, under the names that they have in the address of a dashboard page. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("scenario", scenario());
        settings.put("horizon", horizon());
        settings.put("perspective", perspective());
        settings.put("payer", payer());
        settings.put("measure", measure());
        settings.put("draws", "all");
        point().forEach((name, value) -> settings.put("at." + name, value));
        if (axes().size() > 1) {
            settings.put("x", axes().get(0).name());
            settings.put("y", axes().get(1).name());
        }
        return settings;
    }

    /** Refuses a query that a report cannot show, which reading its choices finds. */
    void check() {
        settings();
    }

    Study study() {
        return query.study();
    }
}
