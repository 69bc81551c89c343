package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Compares with figures from an independent implementation, which are given as rounded. */
final class Digits {
    private Digits() {}

    /** Passes if the value rounds to the digits written, as in {@code 4.74} or {@code 31.46e9}. */
    static void assertRoundsTo(double value, String written) {
        BigDecimal expected = new BigDecimal(written);
        assertThat(value)
                .isCloseTo(expected.doubleValue(), within(0.501 * expected.ulp().doubleValue()));
    }
}
