package org.spillover.core.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ElementwiseTest {
    /** So few that neighbours are often equal, or differ only in the sign of a zero. */
    private static final double[] VALUES = {0, -0.0, 1, -1, 0.3, 800, Double.NaN, Double.NEGATIVE_INFINITY};

    private static final int LENGTH = 3000;

    @ParameterizedTest
    @EnumSource
    void anArrayGetsTheBitsOfItsElementsOneByOne(Operation operation) {
        Random random = new Random(1);
        double[] a = some(random);
        double[] b = some(random);
        double[] c = some(random);
        double[] expected = IntStream.range(0, LENGTH)
                .mapToDouble(i -> operation.apply(a[i], b[i], c[i]))
                .toArray();

        operation.apply(a, a, b, c, LENGTH);

        assertThat(Arrays.mismatch(a, expected))
                .as("the first element that differs")
                .isEqualTo(-1);
    }

    private static double[] some(Random random) {
        return random.ints(LENGTH, 0, VALUES.length).mapToDouble(i -> VALUES[i]).toArray();
    }
}
