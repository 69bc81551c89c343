package org.spillover.core.engine.cohort;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.spillover.core.engine.rows.Exposures;

/**
 * The parts of runs that have been made, so that a later one whose people move in the same way need not move them
 * again. The simulators of one model and breakdown may share it, on any threads. What it holds changes no result.
 */
public final class KnownParts {
    public static final long MOST_BYTES = 24 << 20;

    private static final int BYTES_OF_OBJECTS = 400;

    /** @param values those of its trace; not to be changed */
    record Known(Part.Course course, List<LongBuffer> amounts, double[] values, Optional<Exposures> exposures) {
        /** Whether other amounts of these measures can be worked out from it. */
        boolean serves(BitSet measures) {
            BitSet lacking = (BitSet) measures.clone();
            exposures.ifPresent(noted -> lacking.andNot(noted.measures()));
            return lacking.isEmpty();
        }

        private long bytes() {
            long numbers = (long) values.length + course.inputs().capacity();
            for (LongBuffer inputs : amounts) {
                numbers += inputs.capacity() + (inputs.capacity() > 0 ? 10 : 1);
            }
            return BYTES_OF_OBJECTS
                    + Double.BYTES * numbers
                    + exposures.map(Exposures::bytes).orElse(0L);
        }
    }

    private final long room;
    private final Map<Part.Course, Known> byCourse = new HashMap<>();
    private final List<Part.Course> courses = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private long bytes;
    private long everKept;

    public KnownParts() {
        this(MOST_BYTES);
    }

    KnownParts(long room) {
        this.room = room;
    }

    synchronized Optional<Known> find(Part.Course course) {
        return Optional.ofNullable(byCourse.get(course));
    }

    synchronized void keep(Known known) {
        everKept++;
        Known replaced = byCourse.put(known.course(), known);
        if (replaced == null) {
            courses.add(known.course());
        }
        bytes += known.bytes() - (replaced == null ? 0 : replaced.bytes());
        while (bytes > room) {
            dropOne();
        }
    }

    /** How many parts have had their people moved. */
    synchronized long everKept() {
        return everKept;
    }

    synchronized long bytes() {
        return bytes;
    }

    /** At random: a grid goes round and round its courses, and the one used longest ago is the next to be wanted. */
    private void dropOne() {
        int last = courses.size() - 1;
        Part.Course dropped = courses.set(random.nextInt(courses.size()), courses.get(last));
        courses.remove(last);
        bytes -= Objects.requireNonNull(byCourse.remove(dropped)).bytes();
    }
}
