package org.spillover.core.analysis.calibration.fit;

import org.spillover.core.uncertainty.RandomStream;

/** What was observed for a target, and how such data scatter around the model's figure. */
public sealed interface Observation {
    /** On the scale of the model's figure. */
    double value();

    /**
     * Twice the log-likelihood of a perfect match, less twice that of this figure. It is infinite if the figure rules
     * out the data, and NaN if the figure makes no sense, as a share above 1 does.
     */
    double deviance(double figure);

    /** The {@link #value} of new data, were the figure true. NaN if the figure makes no sense. */
    double simulated(double figure, RandomStream random);

    /** The name of its distribution. */
    String likelihood();

    /** @param sd the miss that counts as 1 in the loss */
    record Normal(double value, double sd) implements Observation {
        @Override
        public double deviance(double figure) {
            double miss = (figure - value) / sd;
            return miss * miss;
        }

        @Override
        public double simulated(double figure, RandomStream random) {
            return figure + sd * random.normal();
        }

        @Override
        public String likelihood() {
            return "normal";
        }
    }

    /** The figure is each one's chance of the event. */
    record Binomial(double events, double of) implements Observation {
        @Override
        public double value() {
            return events / of;
        }

        @Override
        public double deviance(double figure) {
            return isShare(figure)
                    ? 2 * (surprise(events, of * figure) + surprise(of - events, of * (1 - figure)))
                    : Double.NaN;
        }

        @Override
        public double simulated(double figure, RandomStream random) {
            return isShare(figure) ? random.binomial(of, figure) / of : Double.NaN;
        }

        @Override
        public String likelihood() {
            return "binomial";
        }

        private static boolean isShare(double figure) {
            return figure >= 0 && figure <= 1;
        }
    }

    /** The figure is the number of events expected for each unit of exposure. */
    record Poisson(double events, double exposure) implements Observation {
        @Override
        public double value() {
            return events / exposure;
        }

        @Override
        public double deviance(double figure) {
            double expected = figure * exposure;
            return figure >= 0 ? 2 * (surprise(events, expected) + expected - events) : Double.NaN;
        }

        @Override
        public double simulated(double figure, RandomStream random) {
            return figure >= 0 ? random.poisson(figure * exposure) / exposure : Double.NaN;
        }

        @Override
        public String likelihood() {
            return "poisson";
        }
    }

    private static double surprise(double count, double expected) {
        return count == 0 ? 0 : count * StrictMath.log(count / expected);
    }
}
