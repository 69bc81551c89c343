package org.spillover.core.uncertainty;

import java.util.OptionalInt;

/**
 * The Cholesky factor of a correlation matrix. Stored draws depend on this order of rounding. Commons Math gives the same
 * bits, but loading its matrices takes a tenth of the time of reading a small study.
 */
final class Cholesky {
    /** The share of a row's variance that the rows before it must leave unexplained. */
    private static final double LEAST_OWN_VARIANCE = 1e-10;

    private Cholesky() {}

    /** Turns a lower triangle into its factor. Returns the row at which it proves not to be positive definite, if any. */
    static OptionalInt factor(double[][] lower) {
        for (int column = 0; column < lower.length; column++) {
            if (lower[column][column] <= LEAST_OWN_VARIANCE) {
                return OptionalInt.of(column);
            }
            lower[column][column] = Math.sqrt(lower[column][column]);
            double scale = 1 / lower[column][column];
            for (int row = column + 1; row < lower.length; row++) {
                lower[row][column] *= scale;
                for (int later = column + 1; later <= row; later++) {
                    lower[row][later] -= lower[later][column] * lower[row][column];
                }
            }
        }
        return OptionalInt.empty();
    }
}
