package org.spillover.core.engine.cohort;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.model.compile.Reach;

/**
 * One part of one run, with all that it depends on. Of the inputs, only those that differ from the model's own are
 * listed, each as its index and its bits.
 *
 * @param amounts for each measure, the inputs that value it
 */
record Part(RunInputs inputs, Course course, List<LongBuffer> amounts) {

    /** All that settles how a part's people move. */
    record Course(int level, OptionalLong chanceSeed, LongBuffer inputs) {}

    private static final LongBuffer NONE = LongBuffer.allocate(0);

    /** @param changed the indices of the inputs that differ from the model's own */
    static Part of(RunInputs inputs, int level, int[] changed, Reach.Inputs reach) {
        List<LongBuffer> amounts = new ArrayList<>();
        for (BitSet valuing : reach.valuing()) {
            amounts.add(among(valuing, changed, inputs.values()));
        }
        return new Part(
                inputs,
                new Course(level, inputs.chanceSeed(), among(reach.moving(), changed, inputs.values())),
                amounts);
    }

    private static LongBuffer among(BitSet reaching, int[] changed, double[] values) {
        int count = 0;
        for (int input : changed) {
            count += reaching.get(input) ? 1 : 0;
        }
        if (count == 0) {
            return NONE;
        }
        LongBuffer listed = LongBuffer.allocate(2 * count);
        for (int input : changed) {
            if (reaching.get(input)) {
                listed.put(input).put(Double.doubleToRawLongBits(values[input]));
            }
        }
        return listed.flip();
    }

    /** How many inputs it lists. */
    int listed() {
        int numbers = course.inputs().capacity();
        for (LongBuffer inputs : amounts) {
            numbers += inputs.capacity();
        }
        return numbers / 2;
    }

    /** The indices of the measures that another part of the same course values differently. */
    BitSet measuresUnlike(List<LongBuffer> others) {
        BitSet measures = new BitSet();
        for (int measure = 0; measure < amounts.size(); measure++) {
            measures.set(measure, !amounts.get(measure).equals(others.get(measure)));
        }
        return measures;
    }
}
