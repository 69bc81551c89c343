package org.spillover.core.analysis.calibration.posterior;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.spillover.core.search.Packed;
import org.spillover.core.uncertainty.RandomStream;

/** One part of a {@link Mixture}: a multivariate Student's t, whose heavy tails reach what the particles have missed. */
final class Bell {
    /** Even, so that a chi-square is a sum of exponentials. */
    private static final int FREEDOM = 10;

    /** Keeps a covariance positive definite, however alike the points are. */
    private static final double RIDGE = 1e-9;

    private final double share;
    private final double[] centre;

    /** The covariance's lower Cholesky factor. */
    private final double[][] root;

    private final double logHeight;

    private Bell(double share, double[] centre, double[][] root) {
        this.share = share;
        this.centre = centre;
        this.root = root;
        this.logHeight = StrictMath.log(share)
                - IntStream.range(0, root.length)
                        .mapToDouble(at -> StrictMath.log(root[at][at]))
                        .sum();
    }

    /** @param weights how far each point belongs to it, from 0 to 1 */
    static Bell around(List<double[]> points, double[] weights) {
        int size = points.get(0).length;
        double total = DoubleStream.of(weights).sum();
        double[] centre = new double[size];
        for (int point = 0; point < weights.length; point++) {
            for (int i = 0; i < size; i++) {
                centre[i] += weights[point] / total * points.get(point)[i];
            }
        }
        double[][] covariance = new double[size][size];
        for (int point = 0; point < weights.length; point++) {
            double[] at = points.get(point);
            for (int i = 0; i < size; i++) {
                double weighted = weights[point] / total * (at[i] - centre[i]);
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += weighted * (at[j] - centre[j]);
                }
            }
        }
        // Few points span only some directions, and correlations among them would keep every move within those.
        boolean correlated = total > 5.0 * size;
        for (int i = 0; i < size; i++) {
            covariance[i][i] += RIDGE * (covariance[i][i] + RIDGE * RIDGE * (centre[i] * centre[i] + RIDGE));
            for (int j = 0; j < i; j++) {
                covariance[i][j] = correlated ? covariance[i][j] : 0;
                covariance[j][i] = covariance[i][j];
            }
        }
        return new Bell(
                total / weights.length,
                centre,
                new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 0, 0)
                        .getL()
                        .getData());
    }

    static Bell read(Packed.Reader in) {
        return new Bell(in.number(), in.array(), in.list(Packed.Reader::array).toArray(double[][]::new));
    }

    void writeTo(Packed.Writer out) {
        out.number(share).array(centre).list(List.of(root), (row, to) -> to.array(row));
    }

    double share() {
        return share;
    }

    /** Its part of the mixture's density, but for a constant that all parts share. */
    double logDensity(double[] position) {
        double[] whitened = new double[centre.length];
        double distance = 0;
        for (int i = 0; i < whitened.length; i++) {
            double rest = position[i] - centre[i];
            for (int j = 0; j < i; j++) {
                rest -= root[i][j] * whitened[j];
            }
            whitened[i] = rest / root[i][i];
            distance += whitened[i] * whitened[i];
        }
        return logHeight - (FREEDOM + centre.length) / 2.0 * StrictMath.log1p(distance / FREEDOM);
    }

    double[] draw(RandomStream random) {
        double product = 1;
        for (int i = 0; i < FREEDOM / 2; i++) {
            product *= random.uniform();
        }
        return stepFrom(centre, Math.sqrt(FREEDOM / (-2 * StrictMath.log(product))), random);
    }

    /** A normal step with this part's shape, so many times as wide. */
    double[] stepFrom(double[] position, double width, RandomStream random) {
        double[] moved = position.clone();
        for (int j = 0; j < moved.length; j++) {
            double noise = width * random.normal();
            for (int i = j; i < moved.length; i++) {
                moved[i] += root[i][j] * noise;
            }
        }
        return moved;
    }
}
