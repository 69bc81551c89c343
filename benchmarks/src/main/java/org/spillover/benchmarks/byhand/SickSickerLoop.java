package org.spillover.benchmarks.byhand;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The model {@code sick-sicker-history} under treatment, as a plain loop that keeps only the discounted totals. */
public final class SickSickerLoop {
    private static final int YEARS = 30;
    private static final double DEATH_RATE = -Math.log(0.995);
    private static final double[] DISCOUNT = IntStream.rangeClosed(0, YEARS)
            .mapToDouble(year -> Math.pow(1.03, -year))
            .toArray();

    private enum Health {
        HEALTHY,
        SICK,
        SICKER,
        DEAD
    }

    public record Means(double cost, double qalys) {}

    private SickSickerLoop() {}

    public static Means of(int people) {
        SplittableRandom random = new SplittableRandom(1);
        double cost = 0;
        double qalys = 0;
        for (int person = 0; person < people; person++) {
            double response = random.nextDouble(0.95, 1.05);
            Health health = Health.HEALTHY;
            int spell = 0;
            for (int year = 0; year <= YEARS && health != Health.DEAD; year++) {
                if (health == Health.HEALTHY) {
                    cost += DISCOUNT[year] * 2000;
                    qalys += DISCOUNT[year];
                } else if (health == Health.SICK) {
                    cost += DISCOUNT[year] * 16_000;
                    qalys += DISCOUNT[year] * response * (0.95 - 0.03 * (spell - 1));
                } else {
                    cost += DISCOUNT[year] * 27_000;
                    qalys += DISCOUNT[year] * 0.5;
                }
                health = next(health, spell, random.nextDouble());
                spell = health == Health.HEALTHY ? 0 : spell + 1;
            }
        }
        return new Means(cost / people, qalys / people);
    }

    private static Health next(Health health, int spell, double chance) {
        if (health == Health.HEALTHY) {
            return chance < 0.005 ? Health.DEAD : chance < 0.155 ? Health.SICK : health;
        }
        double dies = 1 - Math.exp(-(health == Health.SICK ? 3 : 10) * DEATH_RATE * (1 + 0.2 * spell));
        if (chance < dies) {
            return Health.DEAD;
        }
        if (health == Health.SICK && chance < dies + 0.605) {
            return chance < dies + 0.5 ? Health.HEALTHY : Health.SICKER;
        }
        return health;
    }
}
