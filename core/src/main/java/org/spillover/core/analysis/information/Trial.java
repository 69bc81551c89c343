package org.spillover.core.analysis.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.uncertainty.RandomStream;

/**
 * A study that could be run before deciding.
 *
 * @param delay the years until its result is known
 */
public record Trial(
        String name, List<Integer> sizes, List<Measurement> observes, int arms, int delay, Optional<Cost> cost) {
    public record Cost(double fixed, double perParticipant) {}

    /**
     * An input or a formula, as it is in one scenario.
     *
     * @param value takes {@link DrawnInputs#inScenario}
     */
    public record Quantity(String name, Place place, int scenario, ToDoubleFunction<double[]> value) {}

    /** @param sd that of one participant's value; empty for a count of events */
    public record Measurement(Quantity of, OptionalDouble sd) {
        /** The true value in a draw. */
        double truth(double[] inputs) {
            double value = of.value().applyAsDouble(inputs);
            if (!Double.isFinite(value)) {
                throw of.place().error("A trial observes '" + of.name() + "', which is undefined in some draws.");
            }
            if (sd.isEmpty() && (value < 0 || value > 1)) {
                throw of.place()
                        .error("A binomial trial observes a probability, but a draw gives " + of.name() + " = "
                                + Numbers.format(value) + ".");
            }
            return value;
        }

        /** The mean of so many participants, which is all that their data tell. */
        double seen(double truth, int size, RandomStream random) {
            return sd.isPresent()
                    ? truth + sd.getAsDouble() / Math.sqrt(size) * random.normal()
                    : random.binomial(size, truth) / size;
        }
    }

    /** NaN if it is not stated. */
    double costAt(int size) {
        return cost.map(it -> it.fixed() + it.perParticipant() * size * arms).orElse(Double.NaN);
    }

    /** For each thing observed, its true value in each of these draws. */
    List<double[]> truths(DrawnInputs inputs, int[] draws) {
        return observes.stream()
                .map(measurement -> IntStream.of(draws)
                        .mapToDouble(draw -> measurement.truth(
                                inputs.inScenario(draw, measurement.of().scenario())))
                        .toArray())
                .toList();
    }

    /** What one trial of this size would find in each draw. The sizes share their random numbers. */
    List<double[]> results(List<double[]> truths, int[] draws, int size, long seed) {
        List<double[]> results = new ArrayList<>();
        for (Measurement measurement : observes) {
            int entry = results.size();
            double[] seen = new double[draws.length];
            Arrays.setAll(
                    seen,
                    at -> measurement.seen(
                            truths.get(entry)[at], size, RandomStream.of(seed, "(trial)", entry, draws[at])));
            results.add(seen);
        }
        return results;
    }
}
