package org.spillover.core.uncertainty;

import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Numbers;

/** Turns what is written for one input into its distribution. Where no centre is written, it is the input's value. */
record Distributions(Call call, Statement input) {

    /** Empty for an input that has no room to vary: a 0 in a table of costs, or a certainty in one of probabilities. */
    Optional<ContinuousDistribution> distribution() {
        if (!input.keys().isEmpty() && pinned()) {
            return Optional.empty();
        }
        try {
            ContinuousDistribution distribution = switch (call.family()) {
                case NORMAL -> normal();
                case LOGNORMAL -> lognormal();
                case GAMMA -> gamma();
                case BETA -> beta();
                case UNIFORM -> uniform();
                case TRIANGULAR -> triangular();
                case DIRICHLET, FIXED -> throw new IllegalStateException(call.family() + " is not of one input");
            };
            if (!(distribution.getVariance() > 0
                    && Double.isFinite(distribution.getVariance() + distribution.getMean()))) {
                throw tooExtreme();
            }
            return Optional.of(distribution);
        } catch (IllegalArgumentException overflowOrUnderflow) {
            throw tooExtreme();
        }
    }

    private boolean pinned() {
        if (call.has("mean") || call.has("meanlog")) {
            return false;
        }
        boolean relative = call.has("cv") || call.has("within") || call.has("sdlog");
        boolean centredOnValue = relative || call.has("sd");
        if (input.value() == 0) {
            return relative || (centredOnValue && call.family() != Family.NORMAL);
        }
        return input.value() == 1 && centredOnValue && call.family() == Family.BETA;
    }

    private ContinuousDistribution normal() {
        return NormalDistribution.of(byIntervalAlone() ? interval().middle() : mean(), sd());
    }

    private ContinuousDistribution lognormal() {
        if (call.has("sdlog")) {
            double meanlog =
                    call.has("meanlog") ? call.number("meanlog") : Math.log(aboveZero(input.value(), "median"));
            return LogNormalDistribution.of(meanlog, call.positive("sdlog"));
        }
        if (byIntervalAlone()) {
            aboveZero(interval().low(), "low");
            Interval logs = interval().on(Math::log);
            return LogNormalDistribution.of(logs.middle(), logs.sd());
        }
        double mean = aboveZero(mean(), "mean");
        double variance = Math.log1p(sd() * sd() / (mean * mean));
        return LogNormalDistribution.of(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    private ContinuousDistribution gamma() {
        if (call.has("shape")) {
            return GammaDistribution.of(
                    call.positive("shape"), call.has("scale") ? call.positive("scale") : 1 / call.positive("rate"));
        }
        if (byIntervalAlone()) {
            aboveZero(interval().low(), "low");
            return interval()
                    .matchedBy(Math::log, (log, cv) -> GammaDistribution.of(1 / (cv * cv), Math.exp(log) * cv * cv))
                    .orElseThrow(this::tooExtreme);
        }
        double mean = aboveZero(mean(), "mean");
        double scale = sd() * sd() / mean;
        return GammaDistribution.of(mean / scale, scale);
    }

    private ContinuousDistribution beta() {
        if (call.has("alpha")) {
            return BetaDistribution.of(call.positive("alpha"), call.positive("beta"));
        }
        if (byIntervalAlone()) {
            proportion(interval().low(), "low");
            proportion(interval().high(), "high");
            return interval()
                    .matchedBy(
                            p -> Math.log(p / (1 - p)),
                            (logit, sd) -> BetaDistribution.of(
                                    (1 + Math.exp(logit)) / (sd * sd), (1 + Math.exp(-logit)) / (sd * sd)))
                    .orElseThrow(this::tooExtreme);
        }
        double mean = proportion(mean(), "mean");
        double size = mean * (1 - mean) / (sd() * sd()) - 1;
        if (size <= 0) {
            throw error("A beta distribution with a mean of " + Numbers.format(mean) + " has an sd below "
                    + Numbers.format(Math.floor(Math.sqrt(mean * (1 - mean)) * 1e6) / 1e6) + ", not "
                    + Numbers.format(sd()) + ".");
        }
        return BetaDistribution.of(mean * size, (1 - mean) * size);
    }

    private ContinuousDistribution uniform() {
        if (call.has("low")) {
            double tail = (interval().high() - interval().low()) * Interval.TAIL / (1 - 2 * Interval.TAIL);
            return UniformContinuousDistribution.of(
                    interval().low() - tail, interval().high() + tail);
        }
        return UniformContinuousDistribution.of(bounds().low(), bounds().high());
    }

    private ContinuousDistribution triangular() {
        Interval bounds = bounds();
        double mode = call.numberOr("mode", input.value());
        if (mode < bounds.low() || mode > bounds.high()) {
            throw error("The mode, " + Numbers.format(mode) + ", must lie between 'min' and 'max'.");
        }
        return TriangularDistribution.of(bounds.low(), mode, bounds.high());
    }

    private Interval bounds() {
        if (!call.has("within")) {
            return call.interval("min", "max");
        }
        double reach = fractionOf(input.value(), "within");
        return new Interval(input.value() - reach, input.value() + reach);
    }

    private boolean byIntervalAlone() {
        return call.has("low") && !call.has("mean");
    }

    private Interval interval() {
        return call.interval("low", "high");
    }

    private double mean() {
        double mean = call.numberOr("mean", input.value());
        if (call.has("low") && (mean < interval().low() || mean > interval().high())) {
            throw error("The mean must lie between 'low' and 'high'.");
        }
        return mean;
    }

    private double sd() {
        if (call.has("low")) {
            return interval().sd();
        }
        return call.has("sd") ? call.positive("sd") : fractionOf(mean(), "cv");
    }

    private double fractionOf(double centre, String argument) {
        if (centre == 0) {
            throw error("'" + argument + "' is a fraction of the value, which is 0. State the spread itself.");
        }
        double fraction = call.positive(argument);
        if (fraction >= 5 && !call.text(argument).orElseThrow().endsWith("%")) {
            String number = Numbers.format(fraction);
            throw error("'" + argument + "' is a fraction, so " + number + " means " + Numbers.format(100 * fraction)
                    + "%. Write that, or " + number + "%.");
        }
        return fraction * Math.abs(centre);
    }

    private double aboveZero(double value, String what) {
        if (value <= 0) {
            throw error("A " + call.family() + " distribution's " + what + " must be above 0, but is "
                    + Numbers.format(value) + ".");
        }
        return value;
    }

    private double proportion(double value, String what) {
        if (value <= 0 || value >= 1) {
            throw error("A beta distribution's " + what + " must be above 0 and below 1, but is "
                    + Numbers.format(value) + ".");
        }
        return value;
    }

    private BadInputException tooExtreme() {
        return error("These numbers are too extreme to give a " + call.family() + " distribution.");
    }

    private BadInputException error(String cause) {
        return call.error(input.name() + ": " + cause);
    }
}
