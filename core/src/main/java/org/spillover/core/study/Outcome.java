package org.spillover.core.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Period;
import org.spillover.core.valuation.Rounding;
import org.spillover.core.valuation.Valuation;

/** The one number that a tornado, a threshold or a calibration target is about. */
public final class Outcome {

    public enum Kind {
        /** A measure's figure in one scenario. */
        VALUE,
        /** That figure minus the comparator's. */
        DELTA,
        /** The difference in cost over the difference in effect. */
        ICER
    }

    /** The scenario, its comparator, and the study's baseline, which the model's formulas may read. */
    public record Compared(int scenario, int against, int baseline) {}

    /** Where the figures stand in a valuation. For an ICER, {@code measure} is the cost. */
    public record Cell(Period period, List<String> levels, int measure, Effect effect) {}

    /** An outcome as a fraction, whose parts stay smooth where an ICER has a pole. */
    public record Ratio(double numerator, double denominator) {
        public double value() {
            double value = numerator / denominator;
            return Double.isFinite(value) ? value : Double.NaN;
        }
    }

    /**
     * An outcome as it is reported.
     *
     * @param value NaN where it is undefined, as an ICER is where one scenario dominates
     * @param dominance for such an ICER, "dominant" or "dominated"
     */
    public record Figure(double value, Optional<String> dominance) {}

    private final Kind kind;
    private final Compared compared;
    private final Cell cell;
    private final String label;
    private final String unit;

    public Outcome(Kind kind, Compared compared, Cell cell, String label, String unit) {
        this.kind = kind;
        this.compared = compared;
        this.cell = cell;
        this.label = label;
        this.unit = unit;
    }

    public Kind kind() {
        return kind;
    }

    public int scenario() {
        return compared.scenario();
    }

    /** The comparator: the study's baseline unless the outcome names another. */
    public int against() {
        return compared.against();
    }

    /** A payer, a group of them, or all. */
    public String payer() {
        return cell.levels().get(0);
    }

    /** The index in {@link Valuation#measures}; for an ICER, that of the cost. */
    public int measure() {
        return cell.measure();
    }

    /** In years. For the outcome of a single year, that year. */
    public double horizon() {
        return cell.period().year();
    }

    /** For example: {@code Change in total_cost, F0-F4 against F3-F4, payer private, 10 years}. */
    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The same outcome over another period. Its label does not follow. */
    public Outcome over(Period period) {
        return new Outcome(kind, compared, new Cell(period, cell.levels(), cell.measure(), cell.effect()), label, unit);
    }

    /** Whether it is of a single year, and not a total up to a horizon. */
    public boolean isOfOneYear() {
        return !cell.period().discounted();
    }

    public Figure reported(Ratio ratio) {
        Increment increment = new Increment(ratio.numerator(), ratio.denominator());
        return kind == Kind.ICER
                ? new Figure(increment.icer(), increment.dominance())
                : new Figure(ratio.value(), Optional.empty());
    }

    /** For a search: an ICER keeps its sign. The traces are those of one grid point and draw, by scenario index. */
    public double of(Valuation valuation, IntFunction<Trace> traces) {
        return ratio(valuation, traces).value();
    }

    /** The scenarios whose traces {@link #of} reads, in ascending order. */
    public List<Integer> scenariosNeeded() {
        return Stream.of(scenario(), against(), compared.baseline())
                .distinct()
                .sorted()
                .toList();
    }

    /** The outcome among the runs that differ from {@code id} in scenario alone; empty until they have finished. */
    public Optional<Ratio> among(Map<Long, Trace> finished, Study study, Valuation valuation, RunId id) {
        if (!LongStream.of(runsNeeded(study, id)).allMatch(finished::containsKey)) {
            return Optional.empty();
        }
        return Optional.of(ratio(
                valuation, scenario -> Objects.requireNonNull(finished.get(study.runOf(id.inScenario(scenario))))));
    }

    public long[] runsNeeded(Study study, RunId id) {
        return scenariosNeeded().stream()
                .mapToLong(scenario -> study.runOf(id.inScenario(scenario)))
                .toArray();
    }

    public Ratio ratio(Valuation valuation, IntFunction<Trace> traces) {
        Trace baseline = traces.apply(compared.baseline());
        List<Period> period = List.of(cell.period());
        int row = valuation.rows().indexOf(cell.levels());
        int measure = valuation.index(0, row, cell.measure());
        double[] own = valuation.over(period, traces.apply(scenario()), baseline);
        if (kind == Kind.VALUE) {
            return new Ratio(own[measure], 1);
        }
        double[] other = valuation.over(period, traces.apply(against()), baseline);
        int effect = valuation.index(0, row, cell.effect().measure());
        return new Ratio(
                Rounding.beyond(own[measure] - other[measure], other[measure]),
                kind == Kind.ICER
                        ? cell.effect().gain(Rounding.beyond(own[effect] - other[effect], other[effect]))
                        : 1);
    }
}
