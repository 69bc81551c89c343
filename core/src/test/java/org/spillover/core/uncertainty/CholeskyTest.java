package org.spillover.core.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {

    /** Release 0.1 drew with that factor, and its stored studies are resumed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 40})
    void hasTheBitsOfCommonsMath(int size) {
        Random random = new Random(size);
        double[][] whole = new double[size][size];
        double[][] lower = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double correlation = row == column ? 1 : random.nextDouble(-1, 1) / size;
                whole[row][column] = correlation;
                whole[column][row] = correlation;
                lower[row][column] = correlation;
            }
        }
        double[][] expected = new CholeskyDecomposition(MatrixUtils.createRealMatrix(whole))
                .getL()
                .getData();

        assertThat(Cholesky.factor(lower)).isEmpty();
        assertThat(Arrays.deepToString(lower)).isEqualTo(Arrays.deepToString(expected));
    }

    @Test
    void namesTheFirstRowThatCannotHold() {
        assertThat(Cholesky.factor(new double[][] {{1}, {0.9, 1}, {0, 0.9, 1}})).hasValue(2);
    }
}
