package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.spillover.core.analysis.decision.DrawCollector;
import org.spillover.core.analysis.information.regression.Regression;

/** Each strategy's cost and effect less the first's, draw by draw, and what it is worth to know more of them before choosing. */
public final class Increments implements DrawCollector {
    /** A regression gains little from more draws, and has to hold them all. */
    private static final int MOST_DRAWS = 100_000;

    /** Fewer draws are used where there are so many strategies, or inputs in a group, that they would make more values than this. */
    private static final int MOST_VALUES = 3_000_000;

    private static final int FITS_AT_ONCE = 2000;

    /** What is gained on average by choosing after learning something. */
    record Worth(double value, double standardError) {}

    private final int[] draws;

    /** The effects of each strategy but the first, and then their costs. */
    private final List<double[]> outcomes;

    private int count;

    public Increments(int strategies, int draws) {
        this(
                new int[draws],
                Stream.generate(() -> new double[draws])
                        .limit(2L * (strategies - 1))
                        .toList(),
                0);
    }

    private Increments(int[] draws, List<double[]> outcomes, int count) {
        this.draws = draws;
        this.outcomes = outcomes;
        this.count = count;
    }

    /** How many of so many draws to use, with this many values for each. */
    public static int usable(int draws, int valuesEach) {
        return Math.min(draws, Math.min(MOST_DRAWS, MOST_VALUES / valuesEach));
    }

    @Override
    public void add(int draw, double[] costs, double[] effects) {
        for (int other = 0; other < others(); other++) {
            outcomes.get(other)[count] = effects[other + 1] - effects[0];
            outcomes.get(others() + other)[count] = costs[other + 1] - costs[0];
        }
        draws[count++] = draw;
    }

    /** Only the draws that were added, and no more than go with so many inputs. */
    Increments forInputs(int inputs) {
        int kept = usable(count, inputs);
        return kept == draws.length
                ? this
                : new Increments(
                        Arrays.copyOf(draws, kept),
                        outcomes.stream().map(all -> Arrays.copyOf(all, kept)).toList(),
                        kept);
    }

    /** Their numbers in the study or the file. */
    int[] draws() {
        return Arrays.copyOf(draws, count);
    }

    /** EVPI: the least mean loss from choosing one strategy for every draw. */
    double perfect(double qalyValue) {
        double[] losses = new double[others() + 1];
        for (int draw = 0; draw < count; draw++) {
            double highest = 0;
            for (int s = 1; s < losses.length; s++) {
                highest = Math.max(highest, netBenefit(s, draw, qalyValue));
            }
            for (int s = 0; s < losses.length; s++) {
                losses[s] += highest - netBenefit(s, draw, qalyValue);
            }
        }
        return StatUtils.min(losses) / count;
    }

    /**
     * At each value of a QALY, the EVPI of the net benefits to be expected when only some things are known. To first
     * order its error is that of the mean of what each draw really gains by the informed choice, which covers both the
     * fit and the sample.
     *
     * @param known each one's value in each of the {@link #draws}
     */
    List<Worth> partial(List<double[]> known, double[] qalyValues) {
        Regression regression = new Regression(known, outcomes);
        List<Worth> worths = new ArrayList<>();
        int step = Math.max(1, FITS_AT_ONCE / others());
        for (int from = 0; from < qalyValues.length; from += step) {
            worths.addAll(
                    worths(regression, Arrays.copyOfRange(qalyValues, from, Math.min(qalyValues.length, from + step))));
        }
        return worths;
    }

    private List<Worth> worths(Regression regression, double[] qalyValues) {
        List<Regression.Fit> fits = new ArrayList<>();
        List<Gains> gains = new ArrayList<>();
        for (double qalyValue : qalyValues) {
            List<Regression.Fit> own = IntStream.range(0, others())
                    .mapToObj(other -> regression.fit(qalyValue, other, others() + other))
                    .toList();
            gains.add(new Gains(qalyValue, best(other -> own.get(other).mean()), fits.size()));
            fits.addAll(own);
        }
        regression.evaluate(fits, (firstDraw, fitted) -> gains.forEach(each -> each.add(firstDraw, fitted)));
        return gains.stream().map(Gains::worth).toList();
    }

    /** The strategy with the highest net benefit, given that of each but the first. */
    private int best(IntToDoubleFunction ofOther) {
        int best = 0;
        double highest = 0;
        for (int other = 0; other < others(); other++) {
            if (ofOther.applyAsDouble(other) > highest) {
                highest = ofOther.applyAsDouble(other);
                best = other + 1;
            }
        }
        return best;
    }

    private double netBenefit(int strategy, int draw, double qalyValue) {
        return strategy == 0
                ? 0
                : qalyValue * outcomes.get(strategy - 1)[draw] - outcomes.get(others() + strategy - 1)[draw];
    }

    private int others() {
        return outcomes.size() / 2;
    }

    /** What the informed choice gains over today's, at one value of a QALY. */
    private final class Gains {
        private final double qalyValue;
        private final int today;
        private final int firstFit;
        private final StandardDeviation real = new StandardDeviation();
        private double expected;

        Gains(double qalyValue, int today, int firstFit) {
            this.qalyValue = qalyValue;
            this.today = today;
            this.firstFit = firstFit;
        }

        void add(int firstDraw, double[][] fitted) {
            for (int at = 0; at < fitted[0].length; at++) {
                int draw = at;
                int informed = best(other -> fitted[firstFit + other][draw]);
                expected += (informed == 0 ? 0 : fitted[firstFit + informed - 1][at])
                        - (today == 0 ? 0 : fitted[firstFit + today - 1][at]);
                real.increment(
                        netBenefit(informed, firstDraw + at, qalyValue) - netBenefit(today, firstDraw + at, qalyValue));
            }
        }

        Worth worth() {
            return new Worth(expected / count, real.getResult() / Math.sqrt(count));
        }
    }
}
