package org.spillover.core.analysis.calibration.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.spillover.core.analysis.calibration.fit.BestFit;
import org.spillover.core.analysis.calibration.fit.Fitting;
import org.spillover.core.analysis.calibration.fit.Target;
import org.spillover.core.search.Candidates;
import org.spillover.core.search.Packed;
import org.spillover.core.search.Round;
import org.spillover.core.uncertainty.RandomStream;

/**
 * Samples a posterior by tempering (Del Moral, Doucet and Jasra 2006). Particles start as draws from the prior. Each
 * stage raises the power of the likelihood, resamples them, and has the workers move them apart again.
 *
 * <p>A round's state is its {@link History}, and its trials hold the particles. The last round has no trials, so there
 * the particles follow the history.
 */
public final class SequentialMonteCarlo implements Fitting {
    /** Half of the engine's lanes, and few enough that a slow model is shared among dozens of workers. */
    private static final int BATCH = 64;

    private static final int MOST_BATCHES = 200;
    private static final int MOST_RISES = 80;
    private static final int MOST_STAGES_AT_THE_END = 5;
    private static final int LEAST_MOVES = 3;
    private static final int MOST_MOVES = 30;

    /** The correlation with their origins that a stage aims to leave the particles with. */
    private static final double MEMORY_ON_THE_WAY = 0.35;

    private static final double MEMORY_AT_THE_END = 0.15;

    /** It ends once the effective size is this share of the samples. */
    private static final double ENOUGH = 0.9;

    private final Evidence evidence;
    private final int samples;
    private final long seed;

    public SequentialMonteCarlo(List<Unknown> unknowns, List<Target> targets, int samples, long seed) {
        this.evidence = new Evidence(List.copyOf(unknowns), List.copyOf(targets));
        this.samples = samples;
        this.seed = seed;
    }

    @Override
    public Round first(double[] startingValues) {
        return Round.first(
                History.empty(evidence.unknowns().size()).written().toArray(),
                batches((from, to) -> Batch.toDraw(from, to - from)));
    }

    @Override
    public double[] attempt(double[] trial, Candidates candidates, BooleanSupplier timeIsUp) {
        Batch batch = Batch.unpack(trial);
        for (boolean begun = false; !batch.isDone() && !(begun && timeIsUp.getAsBoolean()); begun = true) {
            batch = batch.advanced(evidence, seed, candidates);
        }
        return batch.pack();
    }

    @Override
    public Round next(Round round, List<double[]> results) {
        List<Batch> batches = results.stream().map(Batch::unpack).toList();
        if (!batches.stream().allMatch(Batch::isDone)) {
            return round.followedBy(round.progress(), round.state(), results);
        }
        Stage stage = batches.get(0).stage();
        List<Particle> particles = particlesOf(batches);
        double[] memory = memory(batches);
        History history = History.read(new Packed.Reader(round.state()))
                .after(
                        stage,
                        memory,
                        batches.stream().map(Batch::attempts).reduce(Attempts.NONE, Attempts::plus),
                        samples);
        if (stage.number() == 0) {
            history = history.withPrior(particles, evidence.targets().size());
        }
        if (stage.temperature() < 1) {
            boolean forced = stage.number() >= MOST_RISES;
            double rest = 1 - stage.temperature();
            Weights weights = forced ? Weights.after(particles, rest) : Weights.afterSafeRise(particles, rest);
            return following(
                    round,
                    history.reweighted(weights, forced && weights.effectiveSize() < samples / 2.0),
                    weights.resampled(RandomStream.of(seed, "(resample)", stage.number())),
                    weights.rise() == rest ? 1 : stage.temperature() + weights.rise(),
                    forgetting(stage, memory));
        }
        long stagesAtTheEnd = history.stages().stream()
                .filter(ended -> ended.temperature() == 1)
                .count();
        if (history.effectiveSize() >= ENOUGH * samples || stagesAtTheEnd == MOST_STAGES_AT_THE_END) {
            return round.endedBy(
                    history.written().list(particles, Particle::writeTo).toArray());
        }
        return following(round, history, particles, 1, forgetting(stage, memory));
    }

    /** @param forgetting by how much each move is expected to lower the log of the particles' memory */
    private Round following(
            Round round, History history, List<Particle> particles, double temperature, double forgetting) {
        double needed = -StrictMath.log(temperature < 1 ? MEMORY_ON_THE_WAY : MEMORY_AT_THE_END) / forgetting;
        Stage stage = new Stage(
                history.stages().size(),
                temperature,
                (int) Math.max(LEAST_MOVES, Math.min(MOST_MOVES, Math.ceil(needed))),
                Mixture.fittedTo(particles.stream().map(Particle::position).toList()));
        // The temperature rises by about the same factor in each stage.
        double firstRise =
                stage.number() == 1 ? temperature : history.stages().get(1).temperature();
        double risen = temperature == 1 ? 1 : 1 - StrictMath.log(temperature) / StrictMath.log(firstRise);
        return round.followedBy(
                0.05 + 0.8 * risen,
                history.written().toArray(),
                batches((from, to) -> Batch.toMove(stage, from, particles.subList(from, to))));
    }

    private static double forgetting(Stage stage, double[] memory) {
        return stage.number() == 0 ? 0.25 : Math.abs(StrictMath.log(StatUtils.max(memory))) / stage.moves();
    }

    /** For each parameter, how far the particles remember which side of the rest they were on, or how far out. */
    private double[] memory(List<Batch> batches) {
        List<double[]> origins =
                batches.stream().flatMap(batch -> batch.origins().stream()).toList();
        List<double[]> ends =
                particlesOf(batches).stream().map(Particle::position).toList();
        double[] memory = new double[evidence.unknowns().size()];
        for (int at = 0; at < memory.length && !origins.isEmpty(); at++) {
            double[] before = centred(origins, at);
            double[] after = centred(ends, at);
            double highest = Math.max(correlation(before, after, x -> x), correlation(before, after, Math::abs));
            memory[at] = Double.isNaN(highest) ? 1 : Math.max(0, Math.min(1, highest));
        }
        return memory;
    }

    private static double[] centred(List<double[]> positions, int at) {
        double[] values =
                positions.stream().mapToDouble(position -> position[at]).toArray();
        double mean = StatUtils.mean(values);
        return DoubleStream.of(values).map(value -> value - mean).toArray();
    }

    private static double correlation(double[] a, double[] b, DoubleUnaryOperator of) {
        return new PearsonsCorrelation()
                .correlation(
                        DoubleStream.of(a).map(of).toArray(),
                        DoubleStream.of(b).map(of).toArray());
    }

    private List<double[]> batches(BiFunction<Integer, Integer, Batch> between) {
        int count = Math.max(1, Math.min(MOST_BATCHES, samples / BATCH));
        return IntStream.range(0, count)
                .mapToObj(at -> between.apply(at * samples / count, (at + 1) * samples / count)
                        .pack())
                .toList();
    }

    private static List<Particle> particlesOf(List<Batch> batches) {
        return batches.stream().flatMap(batch -> batch.particles().stream()).toList();
    }

    /** The sample as a round has it; empty until the prior has been drawn. */
    Optional<Posterior> sampleIn(Round round) {
        Packed.Reader state = new Packed.Reader(round.state());
        History history = History.read(state);
        if (history.stages().isEmpty()) {
            return Optional.empty();
        }
        List<Particle> particles = round.isLast()
                ? state.list(Particle::read)
                : particlesOf(round.trials().stream().map(Batch::unpack).toList());
        return Optional.of(new Posterior(evidence, history, particles, seed, round.isLast()));
    }

    List<String> names() {
        return evidence.unknowns().stream().map(Unknown::name).toList();
    }

    /** The most probable sample, and then for each parameter whether its posterior presses on a bound. */
    @Override
    public double[] answer(Round last) {
        Posterior posterior = sampleIn(last).orElseThrow();
        Particle best = Collections.max(posterior.particles(), Comparator.comparingDouble(evidence::logPosterior));
        double[] candidate = DoubleStream.concat(
                        DoubleStream.of(evidence.valuesAt(best.position())),
                        IntStream.range(0, best.position().length)
                                .mapToDouble(at -> posterior.boundPressed(at).isPresent() ? 1 : 0))
                .toArray();
        return new BestFit(candidate, posterior.history().attempts().runs(), posterior.isLargeEnough()).pack();
    }

    @Override
    public List<Value> valuesOf(BestFit fit) {
        List<Value> values = new ArrayList<>();
        for (Unknown unknown : evidence.unknowns()) {
            int at = values.size();
            values.add(new Value(
                    unknown.name(),
                    unknown.parameter().range(),
                    fit.candidate()[at],
                    unknown.prior().from(),
                    unknown.prior().to(),
                    fit.candidate()[evidence.unknowns().size() + at] == 1));
        }
        return List.copyOf(values);
    }

    @Override
    public void applyTo(double[] candidate, int scenario, double[] values) {
        for (int at = 0; at < evidence.unknowns().size(); at++) {
            evidence.unknowns().get(at).parameter().assign(candidate[at], values);
        }
    }

    @Override
    public String describe(double[] candidate) {
        return evidence.describe(candidate);
    }
}
