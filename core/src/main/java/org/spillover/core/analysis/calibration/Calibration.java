package org.spillover.core.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.analysis.calibration.fit.BestFit;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.analysis.calibration.posterior.SequentialMonteCarlo;
import org.spillover.core.run.RunSource;
import org.spillover.core.search.Round;
import org.spillover.core.search.Rounds;
import org.spillover.core.study.ExtraRuns;
import org.spillover.core.study.Outcome;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** Fits parameters to targets by least squares or by Bayes' rule. The study's other runs keep the unfitted values. */
public final class Calibration implements ExtraRuns {
    private static final int UNFITTED = 0;
    private static final int FITTED = 1;
    private static final int VARIANTS = 2;

    /** A target beside the model's figure before and after the fit. */
    public record Comparison(Target target, double unfitted, double fitted) {}

    /**
     * @param unfittedLoss the deviance of the fitted targets before the fit
     * @param loss the same after it
     * @param converged false if the search stopped at its limit of trials, or its effective sample is too small
     */
    public record Fit(
            List<Fitting.Value> estimates,
            List<Comparison> comparisons,
            double unfittedLoss,
            double loss,
            int trials,
            boolean converged) {}

    private final List<Target> targets;
    private final Fitting rounds;

    Calibration(List<Target> targets, Fitting rounds) {
        this.targets = List.copyOf(targets);
        this.rounds = rounds;
    }

    public List<Target> targets() {
        return targets;
    }

    /** The fit at a grid point, which holds for the study's own report settings; empty until it has run. */
    public Optional<Fit> fit(Study study, RunSource source, int point) {
        long[] runs = study.numbering().runsAt(purpose(), point);
        Map<Long, Trace> finished = source.traces(runs);
        Trace last = finished.get(runs[runs.length - 1]);
        if (last == null || finished.size() < runs.length) {
            return Optional.empty();
        }
        Valuation valuation = study.valuation();
        List<Comparison> comparisons = new ArrayList<>();
        double unfittedLoss = 0;
        double loss = 0;
        for (Target target : targets) {
            Outcome.Ratio[] figures = new Outcome.Ratio[VARIANTS];
            for (int variant = 0; variant < VARIANTS; variant++) {
                RunId id = new RunId(purpose(), point, variant, study.baselineIndex());
                figures[variant] =
                        target.outcome().among(finished, study, valuation, id).orElseThrow();
            }
            comparisons.add(new Comparison(
                    target,
                    target.outcome().reported(figures[UNFITTED]).value(),
                    target.outcome().reported(figures[FITTED]).value()));
            if (target.fitted()) {
                unfittedLoss += target.loss(figures[UNFITTED].value());
                loss += target.loss(figures[FITTED].value());
            }
        }
        BestFit best = BestFit.unpack(last.solved());
        return Optional.of(new Fit(
                rounds.valuesOf(best),
                List.copyOf(comparisons),
                unfittedLoss,
                loss,
                best.runsTried(),
                best.converged()));
    }

    @Override
    public String purpose() {
        return "calibration";
    }

    @Override
    public int variants() {
        return VARIANTS;
    }

    @Override
    public String describe(int variant) {
        return "calibration";
    }

    @Override
    public Optional<Rounds> rounds() {
        return Optional.of(rounds);
    }

    @Override
    public List<Integer> scenarios() {
        return Target.scenariosNeededBy(targets);
    }

    /** Empty for a fit by least squares. */
    Optional<SequentialMonteCarlo> sampler() {
        return rounds instanceof SequentialMonteCarlo sampler ? Optional.of(sampler) : Optional.empty();
    }

    Optional<Round> latestRound(Study study, RunSource source, int point) {
        long fitted = study.runOf(new RunId(purpose(), point, FITTED, study.baselineIndex()));
        return source.latestRound(study.searchOf(fitted).orElseThrow());
    }
}
