package org.spillover.core.uncertainty;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** Draws one input, or several that depend on each other. Immutable, so one serves every thread. */
interface Sampler {

    /** Writes its inputs' values for one draw at their indexes. */
    void draw(long drawKey, double[] values);

    /** One input, from its named stream. */
    record Single(int index, long nameKey, ContinuousDistribution distribution) implements Sampler {

        static Single of(Statement input, ContinuousDistribution distribution) {
            return new Single(input.index(), Streams.keyOf(input.stream()), distribution);
        }

        double sample(long drawKey) {
            return distribution.createSampler(Streams.of(drawKey, nameKey)).sample();
        }

        @Override
        public void draw(long drawKey, double[] values) {
            values[index] = sample(drawKey);
        }
    }
}
