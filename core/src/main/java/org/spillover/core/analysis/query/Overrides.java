package org.spillover.core.analysis.query;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Report;
import org.spillover.core.study.Study;

/** The settings of a study's report that a query can replace without a new run. */
public final class Overrides {

    private Overrides() {}

    static List<Double> horizons(Study study, Arguments arguments) {
        List<Node> given = arguments.list("horizon", List.of());
        given.forEach(node -> study.model().timeline().checkHorizon(node.number(), node.place()));
        return given.isEmpty()
                ? study.report().horizons()
                : given.stream().map(Node::number).distinct().sorted().toList();
    }

    static Report report(Report own, List<Double> horizons, Arguments arguments) {
        Optional<Node> both = arguments.one("discount");
        return new Report(
                // Choosing among the study's own horizons leaves its report as it is, so stored totals still answer.
                own.horizons().containsAll(horizons) ? own.horizons() : horizons,
                arguments
                        .one("cost_discount")
                        .or(() -> both)
                        .map(Discount::read)
                        .orElse(own.costs()),
                arguments
                        .one("health_discount")
                        .or(() -> both)
                        .map(Discount::read)
                        .orElse(own.health()),
                arguments.one("qaly_value").map(Overrides::qalyValue).orElse(own.qalyValue()),
                own.by());
    }

    private static OptionalDouble qalyValue(Node node) {
        return OptionalDouble.of(checkedQalyValue(node.number()));
    }

    public static double checkedQalyValue(double qalyValue) {
        if (qalyValue < 0 || !Double.isFinite(qalyValue)) {
            throw Place.of("qaly_value").error("The value of a QALY must be a number of 0 or more.");
        }
        return qalyValue;
    }
}
