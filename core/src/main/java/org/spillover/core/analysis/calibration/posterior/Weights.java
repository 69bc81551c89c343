package org.spillover.core.analysis.calibration.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spillover.core.uncertainty.RandomStream;

/** How much each particle counts once the temperature has risen. */
record Weights(List<Particle> particles, double rise, double[] weights) {
    /** The share of the particles' worth that one rise may cost. */
    private static final double KEPT = 0.5;

    private static final int HALVINGS = 30;
    private static final double LOG_OF_LEAST_RISE = -700;

    static Weights after(List<Particle> particles, double rise) {
        double least = particles.stream()
                .filter(Particle::isPossible)
                .mapToDouble(Particle::deviance)
                .min()
                .orElseThrow();
        return new Weights(
                particles,
                rise,
                particles.stream()
                        .mapToDouble(particle ->
                                particle.isPossible() ? StrictMath.exp(rise * (least - particle.deviance()) / 2) : 0)
                        .toArray());
    }

    /** After the greatest rise, up to {@code most}, that keeps enough of the particles in play. */
    static Weights afterSafeRise(List<Particle> particles, double most) {
        double enough = KEPT * particles.stream().filter(Particle::isPossible).count();
        Weights all = after(particles, most);
        if (all.effectiveSize() >= enough) {
            return all;
        }
        double safe = LOG_OF_LEAST_RISE;
        double unsafe = StrictMath.log(most);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (safe + unsafe) / 2;
            if (after(particles, StrictMath.exp(middle)).effectiveSize() >= enough) {
                safe = middle;
            } else {
                unsafe = middle;
            }
        }
        return after(particles, StrictMath.exp(safe));
    }

    /** Kish's. */
    double effectiveSize() {
        double sum = StatUtils.sum(weights);
        return sum * sum / StatUtils.sumSq(weights);
    }

    /** As many particles again, of equal weight, by systematic resampling. They are shuffled, so that any first few are a fair sample. */
    List<Particle> resampled(RandomStream random) {
        double spacing = StatUtils.sum(weights) / weights.length;
        double untilNext = random.uniform() * spacing;
        List<Particle> chosen = new ArrayList<>();
        // It goes round again only if rounding has left it one short.
        for (int at = 0; chosen.size() < weights.length; at = (at + 1) % weights.length) {
            for (untilNext -= weights[at]; untilNext < 0 && chosen.size() < weights.length; untilNext += spacing) {
                chosen.add(particles.get(at));
                Collections.swap(chosen, chosen.size() - 1, random.below(chosen.size()));
            }
        }
        return chosen;
    }
}
