package org.spillover.core.analysis.query;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.financing.Financing;
import org.spillover.core.financing.FinancingReader;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Yaml;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Report;
import org.spillover.core.model.read.ReportReader;
import org.spillover.core.study.Study;

/** The settings of a study's report that a query can replace without a new run. */
public final class Overrides {

    /** Such as {@code financing.2}: the amount of the second rule. */
    static final Pattern RULE = Pattern.compile("financing\\.(\\d{1,6})");

    private Overrides() {}

    static List<Double> horizons(Study study, Arguments arguments) {
        List<Node> given = arguments.list("horizon", List.of());
        given.forEach(node -> study.model().timeline().checkHorizon(node.number(), node.place()));
        return given.isEmpty()
                ? study.report().horizons()
                : given.stream().map(Node::number).distinct().sorted().toList();
    }

    static Report report(Study study, List<Double> horizons, Arguments arguments) {
        Report own = study.report();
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
                own.by(),
                financing(study, arguments, new Problems()));
    }

    /** What is allowed but probably not meant, such as a misspelt payer. */
    static List<String> warnings(Study study, Arguments arguments) {
        Problems warnings = new Problems();
        financing(study, arguments, warnings);
        return warnings.list().stream().map(Problem::cause).toList();
    }

    private static Financing financing(Study study, Arguments arguments, Problems warnings) {
        Problems problems = new Problems();
        Financing financing = new FinancingReader(
                        ReportReader.names(study.model(), study.scenarios()),
                        study.report().financing(),
                        problems,
                        warnings)
                .read(yaml("financing", arguments), yaml("payer_groups", arguments));
        problems.throwIfAny();
        for (String name : arguments.names()) {
            Matcher rule = RULE.matcher(name);
            if (rule.matches()) {
                int number = Integer.parseInt(rule.group(1));
                if (number < 1 || number > financing.rules().size()) {
                    throw Place.of(name)
                            .error("There is no such rule. The report has "
                                    + financing.rules().size() + ", counted from 1.");
                }
                financing = financing.withAmount(number - 1, arguments.one(name).orElseThrow());
            }
        }
        return financing;
    }

    private static Optional<Node> yaml(String name, Arguments arguments) {
        return arguments.one(name).map(text -> Yaml.parse(name, text.text().getBytes(StandardCharsets.UTF_8)));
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
