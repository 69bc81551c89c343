package org.spillover.core.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 1, 30, 750})
    void staysWithinTwoInTheLastPlace(double range) {
        double worst = new Random(1)
                .doubles(200_000, -range, range)
                .filter(x -> Double.isFinite(StrictMath.exp(x)))
                .map(x -> Math.abs(Exponential.of(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(2);
    }

    @Test
    void keepsTheSpecialValues() {
        assertThat(Exponential.of(0)).isEqualTo(1);
        assertThat(Exponential.of(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Exponential.of(710)).isInfinite();
        assertThat(Exponential.of(Double.NaN)).isNaN();
    }
}
