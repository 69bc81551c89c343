package org.spillover.core.analysis.information;

import java.util.List;

/** The inputs behind each draw of a study, or of a sample that was made elsewhere. */
public interface DrawnInputs {
    /** Those that vary between draws. */
    List<String> names();

    /** In the order of {@link #names}. */
    double[] of(int draw);

    /** The values that a {@link Trial.Quantity} reads. */
    double[] inScenario(int draw, int scenario);

    /** That of a trial's simulated results. */
    long seed();

    /** For each of some inputs, its value in each of some draws. */
    default List<double[]> columns(List<Integer> inputs, int[] draws) {
        double[][] columns = new double[inputs.size()][draws.length];
        for (int at = 0; at < draws.length; at++) {
            double[] drawn = of(draws[at]);
            for (int column = 0; column < columns.length; column++) {
                columns[column][at] = drawn[inputs.get(column)];
            }
        }
        return List.of(columns);
    }
}
