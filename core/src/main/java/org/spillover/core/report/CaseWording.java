package org.spillover.core.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.statistics.Case;
import org.spillover.core.analysis.statistics.Estimate;
import org.spillover.core.analysis.totals.KeyFigures.Line;
import org.spillover.core.input.Numbers;
import org.spillover.core.model.Measure;
import org.spillover.core.study.Increment;
import org.spillover.core.table.Figures;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** A study's figures and names as a person would say them. */
public record CaseWording(Query query) {
    private static final double HALF_A_CENT = 0.005;

    public static String years(double years) {
        return Numbers.format(Math.rint(years * 1e4) / 1e4) + (years == 1 ? " year" : " years");
    }

    public static String payer(String payer) {
        return payer.equals(Valuation.ALL) ? "all payers" : payer;
    }

    public static String count(long count) {
        return Figures.rounded((double) count);
    }

    /** Whether there is anything to compare with the baseline. */
    boolean compares() {
        return !query.compared().isEmpty();
    }

    /** The payers named, and whoever's figures lead, so that a ratio's cost always stands beside it. */
    List<String> payersShown() {
        return Stream.concat(query.payers().stream(), Stream.of(query.headlinePayer()))
                .distinct()
                .toList();
    }

    boolean isBaseline(Case result) {
        return result.scenario() == query.study().baselineIndex();
    }

    String scenario(Case result) {
        return query.study().scenarios().get(result.scenario());
    }

    /** Such as {@code , price_factor = 0.5}; nothing without a grid. */
    String point(Case result) {
        return point(result.point());
    }

    public String point(int point) {
        return point(point, axis -> true);
    }

    public String point(int point, IntPredicate axes) {
        return query.page().inWords(point, axes).stream()
                .map(value -> ", " + value)
                .collect(joining());
    }

    public String label(int measure) {
        ReportedMeasure reported = query.valuation().measures().get(measure);
        if (!reported.label().isEmpty() && !reported.label().equals(reported.name())) {
            return reported.label();
        }
        String name = reported.name().replace('_', ' ');
        return name.equals(ReportedMeasure.QALYS)
                ? "QALYs"
                : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** Such as {@code Change in total cost}, but {@code Change in QALYs}. */
    public String changeIn(int measure) {
        String label = label(measure);
        boolean acronym = label.length() > 1 && Character.isUpperCase(label.charAt(1));
        return "Change in " + (acronym ? label : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1));
    }

    String value(Line line, int measure) {
        Estimate value = line.value(measure);
        return amount(value.mean(), measure) + interval(value, measure, false);
    }

    String change(Line line, int measure) {
        Estimate change = line.change(measure);
        return change(change.mean(), measure) + interval(change, measure, true);
    }

    /** A share changes by percentage points. */
    public String change(double change, int measure) {
        String amount = amount(change, measure);
        boolean rise = change > 0 && !amount.isEmpty() && !amount.equals(amount(0, measure));
        return (rise ? "+" : "") + amount.replaceFirst("%$", " points");
    }

    public String amount(double value, int measure) {
        if (!Double.isFinite(value)) {
            return "";
        }
        ReportedMeasure reported = query.valuation().measures().get(measure);
        if (reported.unit().equals("share")) {
            return Figures.amount(100 * value, "") + "%";
        }
        boolean money = reported.kind() == Measure.Kind.COST
                || (!reported.unit().isEmpty()
                        && reported.unit().equals(query.study().model().currency()));
        return money ? money(value) : Figures.amount(value, "");
    }

    public String money(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        // Transfers that cancel leave a crumb of rounding.
        return Figures.amount(
                Math.abs(value) < HALF_A_CENT ? 0 : value, query.study().model().currency());
    }

    /** The ICER against the baseline, or why there is none. */
    String icer(Line line) {
        Increment increment = line.increment();
        if (Double.isNaN(increment.icer())) {
            return increment.dominance().orElse("");
        }
        return money(increment.icer())
                + (increment.gain() > 0
                        ? ""
                        : query.effect().orElseThrow().isAverted()
                                ? " (saved for each one added)"
                                : " (saved for each one lost)");
    }

    /** On a second line. */
    private String interval(Estimate estimate, int measure, boolean signed) {
        double size = Math.max(Math.abs(estimate.low()), Math.abs(estimate.high()));
        if (!query.hasDraws() || !(estimate.low() < estimate.high())) {
            return "";
        }
        String low = signed ? change(estimate.low(), measure) : amount(estimate.low(), measure);
        String high = signed ? change(estimate.high(), measure) : amount(estimate.high(), measure);
        // "$1.20 to $3.40 billion" says the scale once.
        int scale = high.lastIndexOf(' ');
        boolean shared = size >= 1e6 && scale > 0 && low.endsWith(high.substring(scale));
        return "\n(" + (shared ? low.substring(0, low.lastIndexOf(' ')) : low) + " to " + high + ")";
    }
}
