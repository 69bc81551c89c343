package org.spillover.core.analysis.calibration.posterior;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spillover.core.analysis.calibration.fit.Observation;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.Numbers;
import org.spillover.core.search.Candidates;
import org.spillover.core.trace.Trace;
import org.spillover.core.uncertainty.Prior;
import org.spillover.core.uncertainty.RandomStream;

/** The priors and the targets: all that the posterior follows from. */
record Evidence(List<Unknown> unknowns, List<Target> targets) {
    double[] valuesAt(double[] position) {
        return IntStream.range(0, position.length)
                .mapToDouble(at -> prior(at).valueAt(position[at]))
                .toArray();
    }

    double[] drawnFromPrior(RandomStream random) {
        return unknowns.stream()
                .map(Unknown::prior)
                .mapToDouble(prior -> prior.positionOf(prior.quantile(random.uniform())))
                .toArray();
    }

    /** The log of prior × likelihood ^ temperature at a particle's position, but for a constant. */
    double logDensity(Particle particle, double temperature) {
        double sum = -temperature * particle.deviance() / 2;
        for (int at = 0; at < unknowns.size(); at++) {
            sum += prior(at).logDensityAt(particle.position()[at]);
        }
        return sum;
    }

    /** The log of the posterior on the parameters' own scales, but for a constant. */
    double logPosterior(Particle particle) {
        double[] values = valuesAt(particle.position());
        return IntStream.range(0, values.length)
                        .mapToDouble(at -> prior(at).logDensity(values[at]))
                        .sum()
                - particle.deviance() / 2;
    }

    /** Runs the model at each position. A run that fails gives a particle that is not possible. */
    List<Particle> tried(List<double[]> positions, Candidates candidates) {
        try {
            List<double[]> figures = figures(positions, candidates);
            return IntStream.range(0, positions.size())
                    .mapToObj(at -> new Particle(positions.get(at), figures.get(at), deviance(figures.get(at))))
                    .toList();
        } catch (RunFailedException failure) {
            if (positions.size() == 1) {
                return List.of(new Particle(positions.get(0), new double[0], Double.NaN));
            }
            return positions.stream()
                    .flatMap(one -> tried(List.of(one), candidates).stream())
                    .toList();
        }
    }

    /** Why a particle is not possible: its run's own failure, or else the target at fault. */
    RunFailedException failureAt(double[] position, Candidates candidates) {
        double[] values = valuesAt(position);
        IntFunction<Trace> traces = candidates.run(values, Target.scenariosNeededBy(targets));
        for (Target target : targets) {
            double figure = target.outcome().of(candidates.valuation(), traces);
            if (target.fitted() && !Double.isFinite(target.loss(figure))) {
                return new RunFailedException(
                        traces.apply(target.outcome().scenario()).run(),
                        "The priors give values that cannot meet the target '" + target.name() + "'. With "
                                + describe(values) + ", the model's figure is "
                                + (Double.isNaN(figure) ? "undefined" : Numbers.format(figure))
                                + (target.observation() instanceof Observation.Binomial
                                        ? ", where a target with 'of' needs a share between 0 and 1."
                                        : ". Narrow the priors to leave that out."));
            }
        }
        return new RunFailedException(
                traces.apply(targets.get(0).outcome().scenario()).run(),
                "The targets are missed by too much to count with " + describe(values) + ". Check their 'sd'.");
    }

    String describe(double[] values) {
        return IntStream.range(0, unknowns.size())
                .mapToObj(at -> unknowns.get(at).name() + " = " + Numbers.format(values[at]))
                .collect(Collectors.joining(", "));
    }

    Prior prior(int unknown) {
        return unknowns.get(unknown).prior();
    }

    private List<double[]> figures(List<double[]> positions, Candidates candidates) {
        return candidates.runEach(
                positions.stream().map(this::valuesAt).toList(),
                Target.scenariosNeededBy(targets),
                traces -> targets.stream()
                        .mapToDouble(target -> target.outcome().of(candidates.valuation(), traces))
                        .toArray());
    }

    private double deviance(double[] figures) {
        double sum = 0;
        for (int at = 0; at < figures.length; at++) {
            sum += targets.get(at).fitted() ? targets.get(at).loss(figures[at]) : 0;
        }
        return sum;
    }
}
