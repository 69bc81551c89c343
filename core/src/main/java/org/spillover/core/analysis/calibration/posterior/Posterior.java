package org.spillover.core.analysis.calibration.posterior;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.uncertainty.IntervalLevel;
import org.spillover.core.uncertainty.Prior;
import org.spillover.core.uncertainty.RandomStream;

/**
 * A sample of equally weighted particles.
 *
 * @param done false while the sampler is still on its way from the prior
 */
record Posterior(Evidence evidence, History history, List<Particle> particles, long seed, boolean done) {
    /** Below this effective size, an interval's ends are uncertain by more than about a seventh of an sd. */
    static final int LEAST_EFFECTIVE_SIZE = 400;

    /** A target beside the model's figure, and beside the data that the model would expect. */
    record Prediction(Target target, Marginal figure, Marginal data, Marginal underPrior) {
        Optional<Boolean> holds(IntervalLevel interval) {
            return Double.isNaN(data.mean())
                    ? Optional.empty()
                    : Optional.of(target.value() >= data.low(interval) && target.value() <= data.high(interval));
        }
    }

    Marginal of(int unknown) {
        return Marginal.of(particles.stream()
                .mapToDouble(particle -> evidence.prior(unknown).valueAt(particle.position()[unknown])));
    }

    double effectiveSize(int unknown) {
        return particles.size() / history.inflation()[unknown];
    }

    boolean isLargeEnough() {
        return history.effectiveSize() >= LEAST_EFFECTIVE_SIZE && !history.cutShort();
    }

    OptionalDouble boundPressed(int unknown) {
        Marginal marginal = of(unknown);
        Prior prior = evidence.prior(unknown);
        return DoubleStream.of(prior.from(), prior.to())
                .filter(bound -> marginal.pressesOn(bound, prior))
                .findFirst();
    }

    Stream<Prediction> predictions() {
        return IntStream.range(0, evidence.targets().size()).mapToObj(this::prediction);
    }

    private Prediction prediction(int at) {
        Target target = evidence.targets().get(at);
        RandomStream random = RandomStream.of(seed, target.name());
        double[] figures = particles.stream()
                .mapToDouble(particle -> particle.figures()[at])
                .toArray();
        return new Prediction(
                target,
                Marginal.of(DoubleStream.of(figures)),
                Marginal.of(DoubleStream.of(figures)
                        .map(figure -> target.observation().simulated(figure, random))),
                Marginal.of(DoubleStream.of(history.priorFigures().get(at))));
    }
}
