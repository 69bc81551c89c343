package org.spillover.core.model.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.financing.Financing;
import org.spillover.core.financing.FinancingReader;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Model;
import org.spillover.core.model.Report;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.parameter.ValueRange;

/** Reads a model's or a study's {@code report}. */
public record ReportReader(Compartments compartments, Timeline timeline) {

    /** Reads a study's {@code report} over its model's. */
    public static Report read(Node node, Model model, Problems problems) {
        ReportReader reader = new ReportReader(model.compartments(), model.timeline());
        return problems.attempt(() -> reader.read(node, model.report(), problems))
                .orElse(model.report());
    }

    /** The whole run, undiscounted. */
    Report plain() {
        return new Report(
                List.of(timeline.years()),
                Discount.flat(0),
                Discount.flat(0),
                OptionalDouble.empty(),
                List.of(),
                Financing.NONE);
    }

    /** What the node leaves out, or gets wrong, is taken from {@code defaults}. */
    Report read(Node node, Report defaults, Problems problems) {
        Node.Mapping report = keys(node, problems);
        return new Report(
                report.read("horizons", this::horizons, problems).orElse(defaults.horizons()),
                discount(report, "costs", problems).orElse(defaults.costs()),
                discount(report, "health", problems).orElse(defaults.health()),
                report.read("qaly_value", ReportReader::qalyValue, problems).orElse(defaults.qalyValue()),
                report.read("by", this::breakdown, problems).orElse(defaults.by()),
                defaults.financing());
    }

    /** Adds the financing, which is read last since it names measures and scenarios. */
    public static Report financed(
            Report report, Optional<Node> written, FinancingReader.Names names, Problems problems, Problems warnings) {
        return written.orElse(null) instanceof Node.Mapping keys
                ? report.financed(new FinancingReader(names, report.financing(), problems, warnings)
                        .read(keys.get("financing"), keys.get("payer_groups")))
                : report;
    }

    /** What a financing rule may name. */
    public FinancingReader.Names names(List<Measure> measures, List<String> scenarios) {
        return new FinancingReader.Names(
                compartments.payer().map(Dimension::levels).orElse(List.of()),
                measures.stream()
                        .filter(measure -> measure.kind() == Measure.Kind.COST)
                        .map(Measure::name)
                        .toList(),
                timeline.lastYear(timeline.years()),
                scenarios);
    }

    public static FinancingReader.Names names(Model model, List<String> scenarios) {
        return new ReportReader(model.compartments(), model.timeline()).names(model.measures(), scenarios);
    }

    /** Adds the faults of a {@code report} that are faults with any model. */
    public static void checkWithoutModel(Node node, Problems problems) {
        Node.Mapping report = keys(node, problems);
        discount(report, "costs", problems);
        discount(report, "health", problems);
        report.read("qaly_value", ReportReader::qalyValue, problems);
    }

    private static Node.Mapping keys(Node node, Problems problems) {
        return node.mapping()
                .allowOnly(problems, "horizons", "discount", "qaly_value", "by", "financing", "payer_groups");
    }

    private List<Double> horizons(Node list) {
        if (list.items().isEmpty()) {
            throw list.error("Give at least one horizon.");
        }
        list.items().forEach(item -> timeline.checkHorizon(item.number(), item.place()));
        return list.items().stream().map(Node::number).toList();
    }

    private static Optional<Discount> discount(Node.Mapping report, String part, Problems problems) {
        return report.get("discount").orElse(null) instanceof Node.Mapping split
                ? split.allowOnly(problems, "costs", "health").read(part, Discount::read, problems)
                : report.read("discount", Discount::read, problems);
    }

    private static OptionalDouble qalyValue(Node node) {
        return OptionalDouble.of(
                ValueRange.numbers(0, Double.POSITIVE_INFINITY, false).parse("qaly_value", node));
    }

    private List<Dimension> breakdown(Node list) {
        if (list.items().isEmpty()) {
            return List.of();
        }
        // Every report is by payer already, so asking for that is no mistake.
        List<Dimension> by = Compartments.distinctNames(list).stream()
                .map(name -> compartments.dimension(name, list.place()))
                .filter(dimension -> !dimension.name().equals(Compartments.PAYER))
                .toList();
        double rows = by.stream().mapToDouble(dimension -> dimension.size() + 1).reduce(1, (a, b) -> a * b);
        Limit.MODEL_CELLS.check(
                rows * compartments.payer().map(Dimension::size).orElse(1) * timeline.cycles(), list.place());
        return by;
    }
}
