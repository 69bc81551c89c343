package org.spillover.core.analysis.calibration.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spillover.core.search.Candidates;
import org.spillover.core.search.Packed;
import org.spillover.core.uncertainty.RandomStream;

/**
 * A trial and its result: some consecutive particles, part of the way through a stage. Each move's random numbers
 * follow from the seed, the stage, the particle and the move, so it does not matter who makes it or where it pauses.
 *
 * @param first the number of its first particle
 * @param origins where its particles were as the stage began
 */
record Batch(
        Stage stage,
        int first,
        int size,
        int movesMade,
        List<double[]> origins,
        List<Particle> particles,
        Attempts attempts) {
    /** Every so many moves is a step from where the particle is. The others jump to anywhere in the mixture. */
    private static final int STEP_EVERY = 3;

    /** The best width of a random walk on a normal distribution, in one dimension (Roberts, Gelman and Gilks 1997). */
    private static final double BEST_WIDTH = 2.38;

    private static final double NARROWEST = 0.05;

    static Batch toDraw(int first, int size) {
        return new Batch(Stage.PRIOR, first, size, 0, List.of(), List.of(), Attempts.NONE);
    }

    static Batch toMove(Stage stage, int first, List<Particle> particles) {
        return new Batch(
                stage,
                first,
                particles.size(),
                0,
                particles.stream().map(Particle::position).toList(),
                particles,
                Attempts.NONE);
    }

    static Batch unpack(double[] packed) {
        Packed.Reader in = new Packed.Reader(packed);
        return new Batch(
                Stage.read(in),
                in.whole(),
                in.whole(),
                in.whole(),
                in.list(Packed.Reader::array),
                in.list(Particle::read),
                Attempts.read(in));
    }

    double[] pack() {
        Packed.Writer out = new Packed.Writer();
        stage.writeTo(out);
        out.number(first)
                .number(size)
                .number(movesMade)
                .list(origins, (origin, to) -> to.array(origin))
                .list(particles, Particle::writeTo);
        attempts.writeTo(out);
        return out.toArray();
    }

    boolean isDone() {
        return movesMade == stage.moves();
    }

    /** Runs the model once for each particle. */
    Batch advanced(Evidence evidence, long seed, Candidates candidates) {
        List<RandomStream> streams = IntStream.range(first, first + size)
                .mapToObj(particle -> RandomStream.of(seed, "(move)", stage.number(), particle, movesMade))
                .toList();
        return stage.number() == 0 ? drawn(evidence, streams, candidates) : moved(evidence, streams, candidates);
    }

    private Batch drawn(Evidence evidence, List<RandomStream> streams, Candidates candidates) {
        List<double[]> positions =
                streams.stream().map(evidence::drawnFromPrior).toList();
        List<Particle> drawn = evidence.tried(positions, candidates);
        if (drawn.stream().noneMatch(Particle::isPossible)) {
            throw evidence.failureAt(positions.get(0), candidates);
        }
        Attempts all =
                drawn.stream().map(particle -> Attempts.of(particle, true)).reduce(attempts, Attempts::plus);
        return new Batch(stage, first, size, 1, origins, drawn, all);
    }

    /** One Metropolis-Hastings move of each particle. */
    private Batch moved(Evidence evidence, List<RandomStream> streams, Candidates candidates) {
        boolean jumps = (movesMade + 1) % STEP_EVERY != 0;
        List<Particle> proposed = evidence.tried(
                IntStream.range(0, size)
                        .mapToObj(at -> proposal(particles.get(at), jumps, streams.get(at)))
                        .toList(),
                candidates);
        ToDoubleFunction<Particle> merit = particle -> evidence.logDensity(particle, stage.temperature())
                - (jumps ? stage.mixture().logDensity(particle.position()) : 0);
        List<Particle> after = new ArrayList<>();
        Attempts all = attempts;
        for (int at = 0; at < size; at++) {
            boolean accepted = StrictMath.log(streams.get(at).uniform())
                    < merit.applyAsDouble(proposed.get(at)) - merit.applyAsDouble(particles.get(at));
            after.add((accepted ? proposed : particles).get(at));
            all = all.plus(Attempts.of(proposed.get(at), accepted));
        }
        return new Batch(stage, first, size, movesMade + 1, origins, after, all);
    }

    /** A step's shape and width do not depend on where it starts, which keeps it symmetric. */
    private double[] proposal(Particle particle, boolean jumps, RandomStream random) {
        Bell bell = stage.mixture().pick(random);
        if (jumps) {
            return bell.draw(random);
        }
        double[] position = particle.position();
        double share = random.uniform();
        return bell.stepFrom(
                position, BEST_WIDTH / Math.sqrt(position.length) * StrictMath.pow(NARROWEST, share * share), random);
    }
}
