package org.spillover.benchmarks.byhand;

import java.util.Arrays;

/** Arithmetic on a row of people by age. A row ends in its total, which every linear step keeps right for free. */
final class Ages {
    static final int YOUNGEST = 18;
    static final int COUNT = 100 - YOUNGEST + 1;
    static final int TOTAL = COUNT;
    static final int WIDTH = COUNT + 1;

    private Ages() {}

    /** A row with these values by age. */
    static double[] row(double[] byAge) {
        double[] row = Arrays.copyOf(byAge, WIDTH);
        row[TOTAL] = Arrays.stream(row, 0, COUNT).sum();
        return row;
    }

    /** The one step that depends on age, and so the one that has to add the row up again. */
    static void survive(double[] row, double[] survival) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int age = 0; age < WIDTH; age += 4) {
            row[age] *= survival[age];
            row[age + 1] *= survival[age + 1];
            row[age + 2] *= survival[age + 2];
            row[age + 3] *= survival[age + 3];
            a += row[age];
            b += row[age + 1];
            c += row[age + 2];
            d += row[age + 3];
        }
        row[TOTAL] = (a + b) + (c + d);
    }

    static void set(double[] row, double share, double[] source) {
        for (int age = 0; age < WIDTH; age++) {
            row[age] = share * source[age];
        }
    }

    static void add(double[] row, double share, double[] source) {
        if (share != 0) {
            for (int age = 0; age < WIDTH; age++) {
                row[age] += share * source[age];
            }
        }
    }

    /** Keeps a share of the row, and adds a share of another. */
    static void mix(double[] row, double kept, double share, double[] source) {
        for (int age = 0; age < WIDTH; age++) {
            row[age] = kept * row[age] + share * source[age];
        }
    }

    static void scale(double[] row, double kept) {
        if (kept != 1) {
            set(row, kept, row);
        }
    }

    /** Nobody survives the last age, so nobody falls off the end. */
    static void birthday(double[] row) {
        System.arraycopy(row, 0, row, 1, COUNT - 1);
        row[0] = 0;
    }
}
