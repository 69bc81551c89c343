package org.spillover.core.analysis.calibration.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.input.Numbers;
import org.spillover.core.table.Figures;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Prior;

/** What a reader should know before trusting a posterior, in plain sentences. */
record Notes(Posterior posterior, IntervalLevel interval) {
    private static final String SAMPLE = "sample";
    private static final double PRIOR_TAIL = 0.005;

    /** Two cumulative distributions that differ by less than this are the same for any decision. */
    private static final double SAME = 0.05;

    /** Kolmogorov's distance times the root of the size, which chance exceeds once in a thousand. */
    private static final double BY_CHANCE = 1.95;

    /** With fewer samples, a posterior that is not its prior could pass for it. */
    private static final int LEAST_TO_COMPARE = 100;

    /** A few moves always stray far beyond anything that the prior allows for. */
    private static final double NEGLIGIBLE = 0.001;

    record Note(String about, String kind, String text) {}

    List<Note> all() {
        List<Note> notes = new ArrayList<>();
        tooFew().ifPresent(notes::add);
        impossible().ifPresent(notes::add);
        for (int at = 0; at < posterior.evidence().unknowns().size(); at++) {
            ofUnknown(at).ifPresent(notes::add);
        }
        posterior
                .predictions()
                .filter(prediction -> !prediction.holds(interval).orElse(true))
                .map(this::missed)
                .forEach(notes::add);
        return notes;
    }

    private Optional<Note> tooFew() {
        if (posterior.isLargeEnough()) {
            return Optional.empty();
        }
        int samples = posterior.particles().size();
        long size = Math.round(posterior.history().effectiveSize());
        String remedy = size > samples / 2
                ? "Raise 'samples' to 1000 or more."
                : "The posterior is hard to explore. Narrow the priors, fix a parameter that trades off against another, or raise 'samples'.";
        return Optional.of(new Note(
                SAMPLE,
                "few-samples",
                posterior.history().cutShort()
                        ? "The sampler did not reach the posterior, so do not use it. Check for a prior that is far too wide, or an 'sd' that is far too small."
                        : "The effective sample size is " + size + " of " + samples
                                + " samples, which is too small: intervals need " + Posterior.LEAST_EFFECTIVE_SIZE
                                + " or more. " + remedy));
    }

    private Optional<Note> impossible() {
        Attempts attempts = posterior.history().attempts();
        if (attempts.impossible() < NEGLIGIBLE * attempts.runs()) {
            return Optional.empty();
        }
        Evidence evidence = posterior.evidence();
        return Optional.of(new Note(
                SAMPLE,
                "impossible",
                "The model failed or a target was undefined for " + attempts.impossible() + " of the " + attempts.runs()
                        + " sets of values tried, such as " + evidence.describe(evidence.valuesAt(attempts.example()))
                        + ". The posterior leaves such values out. Set these in a study to see why."));
    }

    private Optional<Note> ofUnknown(int at) {
        String name = posterior.evidence().unknowns().get(at).name();
        Prior prior = posterior.evidence().prior(at);
        Marginal marginal = posterior.of(at);
        double size = posterior.effectiveSize(at);
        if (size >= LEAST_TO_COMPARE && marginal.distanceFrom(prior) < Math.max(SAME, BY_CHANCE / Math.sqrt(size))) {
            return Optional.of(new Note(
                    name,
                    "uninformed",
                    "The targets say almost nothing about " + name + " by itself: its posterior is its prior."));
        }
        OptionalDouble bound = posterior.boundPressed(at);
        if (bound.isPresent()) {
            return Optional.of(new Note(
                    name,
                    "at-bound",
                    "The posterior of " + name + " presses on its bound of " + Numbers.format(bound.getAsDouble())
                            + ", so the bound shapes the result. Widen it, unless no value beyond is possible."));
        }
        if (!prior.isUniform() && Math.abs(prior.shareBelow(marginal.quantile(0.5)) - 0.5) > 0.5 - PRIOR_TAIL) {
            return Optional.of(new Note(
                    name,
                    "in-prior-tail",
                    "The targets pull " + name
                            + " into the far tail of its prior. The prior, a target or the model is probably wrong."));
        }
        return Optional.empty();
    }

    private Note missed(Posterior.Prediction prediction) {
        Target target = prediction.target();
        return new Note(
                target.name(),
                "missed-target",
                "The " + target.role() + " target '" + target.name() + "' is " + Figures.rounded(target.value())
                        + ", outside the "
                        + interval + " band that the model predicts, "
                        + Figures.rounded(prediction.data().low(interval))
                        + " to " + Figures.rounded(prediction.data().high(interval)) + ".");
    }
}
