package org.spillover.core.analysis.calibration.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spillover.core.search.Packed;

/**
 * All that the sampler remembers besides its particles.
 *
 * @param inflation for each parameter, the variance of its mean over that of as many independent samples
 * @param priorFigures for each target, evenly spaced percentiles of the model's figure under the prior
 * @param cutShort whether the temperature had to rise faster than the particles could follow
 */
record History(
        List<Ended> stages, double[] inflation, List<double[]> priorFigures, Attempts attempts, boolean cutShort) {
    private static final int PERCENTILES = 200;

    /** @param runs those of all stages so far; likewise {@code impossible} */
    record Ended(double temperature, double effectiveSize, double acceptance, int runs, int impossible) {}

    static History empty(int unknowns) {
        double[] none = new double[unknowns];
        Arrays.fill(none, 1);
        return new History(List.of(), none, List.of(), Attempts.NONE, false);
    }

    static History read(Packed.Reader in) {
        return new History(
                in.list(stage ->
                        new Ended(stage.number(), stage.number(), stage.number(), stage.whole(), stage.whole())),
                in.array(),
                in.list(Packed.Reader::array),
                Attempts.read(in),
                in.flag());
    }

    Packed.Writer written() {
        Packed.Writer out = new Packed.Writer()
                .list(
                        stages,
                        (stage, to) -> to.number(stage.temperature())
                                .number(stage.effectiveSize())
                                .number(stage.acceptance())
                                .number(stage.runs())
                                .number(stage.impossible()))
                .array(inflation)
                .list(priorFigures, (figures, to) -> to.array(figures));
        attempts.writeTo(out);
        return out.flag(cutShort);
    }

    History withPrior(List<Particle> particles, int targets) {
        List<Particle> defined = particles.stream()
                .filter(particle -> particle.figures().length > 0)
                .toList();
        List<double[]> figures = IntStream.range(0, targets)
                .mapToObj(target -> Marginal.of(defined.stream()
                        .mapToDouble(particle -> particle.figures()[target])
                        .filter(Double::isFinite)))
                .map(spread -> IntStream.rangeClosed(0, PERCENTILES)
                        .mapToDouble(at -> spread.quantile((double) at / PERCENTILES))
                        .toArray())
                .toList();
        return new History(stages, inflation, figures, attempts, cutShort);
    }

    /** Unequal weights waste particles. */
    History reweighted(Weights weights, boolean forced) {
        int samples = weights.particles().size();
        double waste = samples / weights.effectiveSize();
        double[] more = DoubleStream.of(inflation)
                .map(before -> Math.min(samples, before * waste))
                .toArray();
        return new History(stages, more, priorFigures, attempts, cutShort || forced);
    }

    /**
     * Moves win them back, as far as the particles forget where they were.
     *
     * @param memory for each parameter, the correlation of the particles before and after the stage
     */
    History after(Stage stage, double[] memory, Attempts made, int samples) {
        double[] less = IntStream.range(0, inflation.length)
                .mapToDouble(at -> cutShort ? inflation[at] : 1 + (inflation[at] - 1) * memory[at] * memory[at])
                .toArray();
        Attempts all = attempts.plus(made);
        Ended ended = new Ended(
                stage.temperature(),
                samples / StatUtils.max(less),
                (double) made.accepted() / made.runs(),
                all.runs(),
                all.impossible());
        return new History(
                Stream.concat(stages.stream(), Stream.of(ended)).toList(), less, priorFigures, all, cutShort);
    }

    /** That of the worst parameter, after the latest stage. */
    double effectiveSize() {
        return stages.get(stages.size() - 1).effectiveSize();
    }
}
