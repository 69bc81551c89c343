package org.spillover.core.analysis.information.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** What a regression may use: the constant, each input's curves, and products of those, from simple to intricate. */
final class Terms {
    /** Beyond a line in each input. The time grows with the square of this. */
    private static final int MOST_FURTHER = 180;

    private static final int MOST_FACTORS = 6;
    private static final int MOST_SCREENED = 20_000;
    private static final int DRAWS_TO_SCREEN = 4000;

    private record Factor(int input, int curve) {}

    private final List<Spline> splines;
    private final List<List<Factor>> terms = new ArrayList<>(List.of(List.of()));

    /** @param outcomes decide which terms to keep, where there are too many */
    Terms(List<double[]> inputs, List<double[]> outcomes) {
        this.splines = inputs.stream().map(Spline::new).toList();
        int draws = inputs.get(0).length;
        // A fit through every point leaves no residual, and has learnt nothing.
        int most = Math.min(inputs.size() + MOST_FURTHER, Math.max(1, draws / (inputs.size() == 1 ? 2 : 3)));
        for (Stream<List<Factor>> kind : kinds()) {
            List<List<Factor>> all = kind.filter(this::exists).toList();
            int room = most - terms.size();
            terms.addAll(all.size() <= room ? all : mostTelling(all, terms.size() == 1 ? room : room / 2, outcomes));
        }
    }

    int size() {
        return terms.size();
    }

    /** Each term's values in some consecutive draws. */
    double[][] values(int from, int to) {
        Map<Factor, double[]> known = new HashMap<>();
        return terms.stream().map(term -> values(term, from, to, known)).toArray(double[][]::new);
    }

    private List<Stream<List<Factor>>> kinds() {
        List<Stream<List<Factor>>> kinds =
                new ArrayList<>(List.of(products(0), products(1), products(0, 0), products(2), products(0, 0, 0)));
        kinds.add(Stream.concat(products(1, 0), products(0, 1)));
        IntStream.range(3, Spline.MOST_CURVES).forEach(curve -> kinds.add(products(curve)));
        IntStream.rangeClosed(4, MOST_FACTORS).forEach(factors -> kinds.add(products(new int[factors])));
        kinds.add(products(1, 1));
        kinds.add(Stream.concat(products(2, 0), products(0, 2)));
        return kinds;
    }

    /** These curves multiplied, for every choice of as many inputs; none if the choices are too many to look through. */
    private Stream<List<Factor>> products(int... curves) {
        if (curves.length > splines.size()
                || CombinatoricsUtils.binomialCoefficientDouble(splines.size(), curves.length) > MOST_SCREENED) {
            return Stream.empty();
        }
        return StreamSupport.stream(new Combinations(splines.size(), curves.length).spliterator(), false)
                .map(inputs -> IntStream.range(0, curves.length)
                        .mapToObj(at -> new Factor(inputs[at], curves[at]))
                        .toList());
    }

    private boolean exists(List<Factor> term) {
        return term.stream()
                .allMatch(factor -> factor.curve() < splines.get(factor.input()).curves());
    }

    /** Those most correlated with any outcome, in the first draws. */
    private List<List<Factor>> mostTelling(List<List<Factor>> candidates, int count, List<double[]> outcomes) {
        if (count == 0) {
            return List.of();
        }
        int draws = Math.min(DRAWS_TO_SCREEN, outcomes.get(0).length);
        List<double[]> standard = outcomes.stream()
                .map(outcome -> StatUtils.normalize(Arrays.copyOf(outcome, draws)))
                .filter(outcome -> Double.isFinite(outcome[0]))
                .toList();
        Map<Factor, double[]> known = new HashMap<>();
        Map<List<Factor>, Double> scores = new HashMap<>();
        for (List<Factor> term : candidates) {
            double[] values = values(term, 0, draws, known);
            double highest = standard.stream()
                    .mapToDouble(outcome -> Math.abs(Regression.dot(values, outcome)))
                    .max()
                    .orElse(0);
            scores.put(term, -highest / Math.sqrt(Regression.dot(values, values)));
        }
        return candidates.stream()
                .sorted(Comparator.comparing(scores::get))
                .limit(count)
                .toList();
    }

    private double[] values(List<Factor> term, int from, int to, Map<Factor, double[]> known) {
        double[] product = new double[to - from];
        Arrays.fill(product, 1);
        for (Factor factor : term) {
            double[] values =
                    known.computeIfAbsent(factor, it -> splines.get(it.input()).values(it.curve(), from, to));
            for (int i = 0; i < product.length; i++) {
                product[i] *= values[i];
            }
        }
        return product;
    }
}
