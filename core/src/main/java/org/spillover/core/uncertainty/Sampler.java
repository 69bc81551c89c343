package org.spillover.core.uncertainty;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** Draws one input, or several that depend on each other. Immutable, so one serves every thread. */
interface Sampler {

    /** Writes its inputs' values at their indexes, into one array for each draw. */
    void draw(long[] drawKeys, double[][] values);

    /** One input, from its named stream. */
    record Single(int index, long nameKey, ContinuousDistribution distribution) implements Sampler {

        static Single of(Statement input, ContinuousDistribution distribution) {
            return new Single(input.index(), Streams.keyOf(input.stream()), distribution);
        }

        @Override
        public void draw(long[] drawKeys, double[][] values) {
            Streams.OfName stream = new Streams.OfName(nameKey);
            ContinuousDistribution.Sampler sampler = distribution.createSampler(stream);
            for (int draw = 0; draw < drawKeys.length; draw++) {
                stream.begin(drawKeys[draw]);
                values[draw][index] = sampler.sample();
            }
        }
    }
}
