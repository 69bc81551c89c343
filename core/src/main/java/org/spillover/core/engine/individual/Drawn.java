package org.spillover.core.engine.individual;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Term;
import org.spillover.core.model.TraitDistribution;

/** Each person's own draw of a trait. It is NaN where the arguments state no distribution. */
final class Drawn extends Vector {
    private final TraitDistribution distribution;
    private final long stream;
    private final Vector[] arguments;
    private final People people;

    Drawn(Term.Draw draw, Vector[] arguments, People people) {
        this.distribution = draw.distribution();
        this.stream = Chance.key("trait " + draw.stream());
        this.arguments = arguments;
        this.people = people;
    }

    @Override
    void compute(Group group) {
        double[] first = arguments[0].of(group);
        double[] last = arguments[arguments.length - 1].of(group);
        for (int i = 0; i < group.size; i++) {
            values[i] = admits(first[i], last[i]) ? draw(people.key[group.who[i]], first[i], last[i]) : Double.NaN;
        }
    }

    private boolean admits(double a, double b) {
        return switch (distribution) {
            case UNIFORM -> a <= b;
            case NORMAL, LOGNORMAL -> b >= 0;
            case GAMMA, BETA -> a > 0 && b > 0 && Double.isFinite(a + b);
            case BERNOULLI -> a >= 0 && a <= 1;
        };
    }

    private double draw(long person, double a, double b) {
        double uniform = Chance.uniform(person, stream);
        return switch (distribution) {
            case UNIFORM -> a + (b - a) * uniform;
            case NORMAL -> a + b * normal(uniform);
            case LOGNORMAL -> Operation.exp(a + b * normal(uniform));
            case BERNOULLI -> uniform < a ? 1 : 0;
            case GAMMA ->
                AhrensDieterMarsagliaTsangGammaSampler.of(generator(person), a, b)
                        .sample();
            case BETA -> ChengBetaSampler.of(generator(person), a, b).sample();
        };
    }

    private SplitMix64 generator(long person) {
        return new SplitMix64(Chance.key(person, stream));
    }

    private static double normal(double uniform) {
        return -Math.sqrt(2) * InverseErfc.value(2 * uniform);
    }

    @Override
    String whyUndefined(Group group, int position) {
        return "Its arguments state no " + distribution + " distribution.";
    }
}
