package org.spillover.core.answers.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.incentives.IncentivesAnalysis;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.answers.StudyContents;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Grid;
import org.spillover.core.trace.Axis;
import org.spillover.core.valuation.Valuation;

/**
 * What the dashboard's views ask of a study, which is what a report must hold. A table that is not named here is held
 * whole, at the report's horizon and grid point.
 */
final class Questions {
    /** The dashboard draws as many, and a report of more holds only the one that it is about. */
    private static final int FEW_SCENARIOS = 6;

    private static final int MOST_ON_A_LINE = 100;
    private static final String BEST_RANKS = "50";
    private static final String VALUATION = "(cost_|health_)?discount|qaly_value|financing(\\.\\d+)?|payer_groups";
    private static final Set<String> ACROSS_THE_GRID = Set.of("heat-map", "break-even-line", "ranking");
    private static final Set<String> NEVER_DRAWN =
            Set.of("all", "cycles", "draws", "posterior-draws", "budget-impact", "measures");

    private final Subject subject;
    private final List<String> scenarios;
    /** The report's valuation and grid point. */
    private final Question held;

    Questions(Subject subject, Question asked) {
        this.subject = subject;
        this.scenarios =
                subject.alternatives().size() <= FEW_SCENARIOS ? subject.alternatives() : List.of(subject.scenario());
        Question question = asked.without("scenario", "payer", "measure", "horizon", "x", "y");
        for (Map.Entry<String, String> axis : subject.point().entrySet()) {
            question = question.with("grid." + axis.getKey(), axis.getValue());
        }
        this.held = question;
    }

    List<Question> all() {
        List<Question> all = new ArrayList<>();
        for (String table : StudyContents.tables(subject.study())) {
            if (!NEVER_DRAWN.contains(table) && !ACROSS_THE_GRID.contains(table)) {
                all.addAll(atOnePoint(held.of(table)));
            }
        }
        scenarios.forEach(scenario -> all.addAll(acrossTheGrid(scenario)));
        return all;
    }

    private List<Question> atOnePoint(Question question) {
        Question atHorizon = question.with("horizon", subject.horizon());
        Question decision = atHorizon.with("payer", subject.perspective());
        Question overTime = question.with(
                "scenario",
                Stream.concat(Stream.of(subject.study().baseline()), scenarios.stream())
                        .distinct()
                        .toList());
        return switch (question.table()) {
            case "totals" -> List.of(summed(atHorizon));
            case "yearly" -> List.of(summed(overTime));
            case "net-benefit", "budget-risk" -> List.of(overTime);
            case "break-even" -> List.of(overTime, overTime.with("horizon", subject.horizon()));
            case "people" -> List.of(overTime.with("payer", Valuation.ALL));
            case "frontier", "evppi", "evsi", "plane", "what-if" -> List.of(decision);
            case "acceptability", "evppi-curve" -> List.of(decision.with("qaly_steps", "40"));
            case "best" ->
                List.of(freed(atHorizon, subject.study().grid().names()).with("limit", BEST_RANKS));
            case "best-limits", "best-curve" ->
                List.of(freed(atHorizon, subject.study().grid().names()));
            case "incentives" -> List.of(freed(atHorizon, IncentivesAnalysis.decided(subject.study())));
            case "tornado", "history" -> List.of(question);
            case "threshold", "calibration", "calibrated" -> List.of(asSearched(question));
            default -> List.of(question.table().startsWith("posterior") ? asSearched(question) : atHorizon);
        };
    }

    private List<Question> acrossTheGrid(String scenario) {
        Question figure = held.with("scenario", scenario)
                .with("horizon", subject.horizon())
                .with("measure", subject.measure());
        Question whose = figure.with("payer", subject.payer());
        Question ranking = whose.of("ranking").with("order", subject.compares() ? "delta" : "value");
        List<Grid.Axis> axes = subject.axes();
        List<Question> questions = new ArrayList<>();
        if (axes.size() > 1) {
            String x = axes.get(0).name();
            String y = axes.get(1).name();
            Question map = freed(whose, List.of(x, y)).with("x", x).with("y", y);
            questions.add(map.of("heat-map"));
            if (subject.compares()) {
                questions.add(map.of("break-even-line"));
            }
        }
        for (Grid.Axis axis : axes) {
            if (axis.range().kind() != ValueRange.Kind.NUMBER) {
                questions.add(freed(ranking, List.of(axis.name())).with("across", axis.name()));
            } else if (axes.size() == 1) {
                questions.add(summed(figure.of("totals")).with("grid." + axis.name(), spread(axis)));
            }
        }
        subject.query().breakdown().forEach(axis -> questions.add(ranking.with("across", axis.name())));
        return questions;
    }

    /** A search was made under the study's own report. */
    private static Question asSearched(Question question) {
        return question.without(question.parameters().keySet().stream()
                .filter(name -> name.matches(VALUATION))
                .toArray(String[]::new));
    }

    private static Question freed(Question question, List<String> axes) {
        return question.without(axes.stream().map(axis -> "grid." + axis).toArray(String[]::new));
    }

    private static List<String> spread(Grid.Axis axis) {
        Points.Kept kept = new Points.Kept(axis.size(), position -> position).thinned(MOST_ON_A_LINE);
        return IntStream.range(0, kept.size())
                .mapToObj(index -> String.valueOf(axis.cell(kept.position(index))))
                .toList();
    }

    /** Keeps the rows that sum over every breakdown. */
    private Question summed(Question question) {
        Question summed = question;
        for (Axis axis : subject.query().breakdown()) {
            summed = summed.with("by." + axis.name(), Valuation.ALL);
        }
        return summed;
    }
}
