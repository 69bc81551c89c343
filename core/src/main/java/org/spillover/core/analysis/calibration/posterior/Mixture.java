package org.spillover.core.analysis.calibration.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.DistanceMeasure;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.stat.StatUtils;
import org.spillover.core.search.Packed;
import org.spillover.core.uncertainty.RandomStream;

/** A few bells that together resemble the particles, so that moves can follow a curved ridge or cross between peaks. */
record Mixture(List<Bell> bells) {
    private static final int MOST_BELLS = 8;
    private static final int MOST_POINTS = 2000;
    private static final int ITERATIONS = 8;
    private static final int LEAST_POINTS_FOR_A_PARAMETER = 10;

    /** Resampling repeats particles, so it takes about this many to tell as much as one independent point. */
    private static final double REPEATS = 3;

    /** Doubles the bells for as long as the Bayesian information criterion improves. */
    static Mixture fittedTo(List<double[]> positions) {
        int count = Math.min(MOST_POINTS, positions.size());
        List<double[]> points = IntStream.range(0, count)
                .mapToObj(at -> positions.get((int) ((long) at * positions.size() / count)))
                .toList();
        double[] wholly = new double[count];
        Arrays.fill(wholly, 1);
        Mixture best = new Mixture(List.of(Bell.around(points, wholly)));
        for (int bells = 2; bells <= MOST_BELLS; bells *= 2) {
            Optional<Mixture> finer = around(points, clusters(points, bells));
            for (int i = 0; i < ITERATIONS; i++) {
                finer = finer.flatMap(mixture -> around(points, mixture.memberships(points)));
            }
            if (finer.isEmpty() || finer.get().score(points) <= best.score(points)) {
                break;
            }
            best = finer.get();
        }
        return best;
    }

    static Mixture read(Packed.Reader in) {
        return new Mixture(in.list(Bell::read));
    }

    void writeTo(Packed.Writer out) {
        out.list(bells, Bell::writeTo);
    }

    double logDensity(double[] position) {
        return logOfSum(logParts(position));
    }

    /** One of the bells, each as often as its share. */
    Bell pick(RandomStream random) {
        double left = random.uniform() * bells.stream().mapToDouble(Bell::share).sum();
        for (Bell bell : bells) {
            left -= bell.share();
            if (left <= 0) {
                return bell;
            }
        }
        return bells.get(0);
    }

    /** Leaves out a bell with too few points to tell its shape. */
    private static Optional<Mixture> around(List<double[]> points, List<double[]> memberships) {
        List<Bell> bells = memberships.stream()
                .filter(weights -> StatUtils.sum(weights) >= LEAST_POINTS_FOR_A_PARAMETER * (points.get(0).length + 1))
                .map(weights -> Bell.around(points, weights))
                .toList();
        return bells.size() < 2 ? Optional.empty() : Optional.of(new Mixture(bells));
    }

    /** The points' memberships of k-means clusters, with every parameter scaled to the same spread. */
    private static List<double[]> clusters(List<double[]> points, int count) {
        double[] variances = IntStream.range(0, points.get(0).length)
                .mapToDouble(at -> StatUtils.variance(
                        points.stream().mapToDouble(point -> point[at]).toArray()))
                .toArray();
        DistanceMeasure distance = (a, b) -> {
            double sum = 0;
            for (int at = 0; at < a.length; at++) {
                sum += variances[at] > 0 ? (a[at] - b[at]) * (a[at] - b[at]) / variances[at] : 0;
            }
            return Math.sqrt(sum);
        };
        List<DoublePoint> wrapped = points.stream().map(DoublePoint::new).toList();
        List<DoublePoint> distinct = wrapped.stream().distinct().toList();
        if (distinct.size() < LEAST_POINTS_FOR_A_PARAMETER * count) {
            return List.of();
        }
        return new KMeansPlusPlusClusterer<DoublePoint>(count, ITERATIONS, distance, new Well512a(count))
                .cluster(distinct).stream()
                        .map(cluster -> Set.copyOf(cluster.getPoints()))
                        .map(members -> wrapped.stream()
                                .mapToDouble(point -> members.contains(point) ? 1 : 0)
                                .toArray())
                        .toList();
    }

    /** For each bell, how far each point belongs to it. */
    private List<double[]> memberships(List<double[]> points) {
        double[][] weights = new double[bells.size()][points.size()];
        for (int point = 0; point < points.size(); point++) {
            double[] parts = logParts(points.get(point));
            double whole = logOfSum(parts);
            for (int bell = 0; bell < parts.length; bell++) {
                weights[bell][point] = StrictMath.exp(parts[bell] - whole);
            }
        }
        return List.of(weights);
    }

    private double score(List<double[]> points) {
        double size = points.get(0).length;
        double numbers = bells.size() * (size + 1) * (size + 2) / 2;
        return points.stream().mapToDouble(this::logDensity).sum() / REPEATS
                - numbers / 2 * StrictMath.log(points.size() / REPEATS);
    }

    private double[] logParts(double[] position) {
        double[] parts = new double[bells.size()];
        Arrays.setAll(parts, bell -> bells.get(bell).logDensity(position));
        return parts;
    }

    private static double logOfSum(double[] logs) {
        double highest = StatUtils.max(logs);
        double sum = 0;
        for (double log : logs) {
            sum += StrictMath.exp(log - highest);
        }
        return highest + StrictMath.log(sum);
    }
}
