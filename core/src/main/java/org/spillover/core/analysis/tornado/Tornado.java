package org.spillover.core.analysis.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.ExtraRuns;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.study.design.Settings;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** One-way sensitivity analysis: the outcome with each parameter at its low and its high value, the rest unchanged. */
public final class Tornado implements ExtraRuns {
    private static final int VARIANTS_HELD = 128;

    /** A parameter and its two values, which {@code range} can format. */
    public record Bar(String parameter, ValueRange range, double low, double high) {}

    /** The outcome at a bar's two values. */
    public record Swing(Bar bar, Outcome.Figure atLow, Outcome.Figure atHigh) {
        /** NaN where an end has no figure. */
        public double width() {
            return Math.abs(atHigh.value() - atLow.value());
        }

        /** Whether one end dominates, or is dominated, and the other is not alike. That outweighs any width. */
        boolean changesVerdict() {
            return !atLow.dominance().equals(atHigh.dominance());
        }
    }

    /**
     * @param base the outcome with nothing varied
     * @param swings those that change the verdict, then the widest, and undefined ones last
     */
    public record Result(Outcome.Figure base, List<Swing> swings) {}

    /** What a bar's two runs change, and in which scenarios; or else which setting of the report the bar varies. */
    record Change(Bar bar, Settings low, Settings high, Set<Integer> scenarios, Optional<ReportSetting> setting) {
        Change(Bar bar, Settings low, Settings high, Set<Integer> scenarios) {
            this(bar, low, high, scenarios, Optional.empty());
        }
    }

    private final Outcome outcome;
    private final List<Change> changes;

    Tornado(Outcome outcome, List<Change> changes) {
        this.outcome = outcome;
        this.changes = List.copyOf(changes);
    }

    public Outcome outcome() {
        return outcome;
    }

    public List<Bar> bars() {
        return changes.stream().map(Change::bar).toList();
    }

    /** The tornado at a grid point, at the valuation's discount rates and QALY value; empty until it has all run. */
    public Optional<Result> result(Study study, Valuation valuation, RunSource source, int point) {
        List<Outcome.Figure> outcomes = new ArrayList<>();
        int held = valuation.tracesAtOnce(VARIANTS_HELD);
        for (int from = 0; from < variants(); from += held) {
            List<RunId> ids = IntStream.range(from, Math.min(variants(), from + held))
                    .mapToObj(variant -> new RunId(purpose(), point, variant, outcome.scenario()))
                    .toList();
            Map<Long, Trace> finished = source.traces(ids.stream()
                    .flatMapToLong(id -> LongStream.of(outcome.runsNeeded(study, id)))
                    .toArray());
            ids.forEach(id ->
                    ratio(finished, study, valuation, id).map(outcome::reported).ifPresent(outcomes::add));
        }
        if (outcomes.size() < variants()) {
            return Optional.empty();
        }
        List<Swing> swings = IntStream.range(0, changes.size())
                .mapToObj(at -> new Swing(changes.get(at).bar(), outcomes.get(2 * at + 1), outcomes.get(2 * at + 2)))
                .sorted(Comparator.comparing((Swing swing) -> !swing.changesVerdict())
                        .thenComparingDouble(swing -> -swing.width()))
                .toList();
        return Optional.of(new Result(outcomes.get(0), swings));
    }

    private Optional<Outcome.Ratio> ratio(Map<Long, Trace> finished, Study study, Valuation valuation, RunId id) {
        Optional<ReportSetting> setting =
                id.draw() == 0 ? Optional.empty() : changeOf(id.draw()).setting();
        if (setting.isEmpty()) {
            return outcome.among(finished, study, valuation, id);
        }
        double value = valueOf(id.draw());
        return setting.get()
                .applyTo(outcome, value, study.model())
                .among(finished, study, study.valuation(setting.get().applyTo(valuation.report(), value)), id);
    }

    @Override
    public String purpose() {
        return "tornado";
    }

    @Override
    public List<Integer> scenarios() {
        return outcome.scenariosNeeded();
    }

    /** Variant 0 varies nothing; then come each bar's low and high. */
    @Override
    public int variants() {
        return 1 + 2 * changes.size();
    }

    @Override
    public void applyTo(int variant, int scenario, double[] values) {
        if (variant > 0 && changeOf(variant).scenarios().contains(scenario)) {
            (isLow(variant) ? changeOf(variant).low() : changeOf(variant).high()).applyTo(values);
        }
    }

    @Override
    public String describe(int variant) {
        if (variant == 0) {
            return "tornado's base case";
        }
        Bar bar = changeOf(variant).bar();
        return "tornado with " + bar.parameter() + " = " + bar.range().format(valueOf(variant));
    }

    private Change changeOf(int variant) {
        return changes.get((variant - 1) / 2);
    }

    private static boolean isLow(int variant) {
        return variant % 2 == 1;
    }

    private double valueOf(int variant) {
        Bar bar = changeOf(variant).bar();
        return isLow(variant) ? bar.low() : bar.high();
    }
}
