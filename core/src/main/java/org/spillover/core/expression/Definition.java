package org.spillover.core.expression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Place;

/**
 * A function defined in the language itself. Its body is compiled in place, so the parts of it that hold for a whole
 * run are worked out once.
 *
 * @param optional whether the last parameter may be left out, and is then the cycle's length
 */
public record Definition(List<String> parameters, boolean optional, String source) {

    // Powers of t are written with exp and log, as the logarithm is then shared by all the runs of a batch.
    private static final Map<String, Definition> ALL = Map.of(
            "probability_from_rate", perPeriod("rate", "1 - exp(-rate * years)"),
            "rate_from_probability", perPeriod("p", "-log(1 - p) / years"),
            "rescale_probability", of("p years", "if(years == cycle_length, p, 1 - (1 - p) ^ (cycle_length / years))"),
            "exponential", of("t rate", "probability_from_rate(rate)"),
            "weibull", of("t shape scale", "weibull_ph(t, shape, scale ^ -shape)"),
            "weibull_ph",
                    of("t shape rate", "1 - exp(rate * (exp(shape * log(t)) - exp(shape * log(t + cycle_length))))"),
            "gompertz",
                    of(
                            "t shape rate",
                            "1 - exp(-rate * exp(shape * t)"
                                    + " * if(shape == 0, cycle_length, (exp(shape * cycle_length) - 1) / shape))"),
            "loglogistic",
                    of("t shape scale", "1 - (1 + (t / scale) ^ shape) / (1 + ((t + cycle_length) / scale) ^ shape)"),
            "lognormal",
                    of(
                            "t meanlog sdlog",
                            "1 - normal_tail((log(t + cycle_length) - meanlog) / sdlog)"
                                    + " / normal_tail((log(t) - meanlog) / sdlog)"));

    private static Definition of(String parameters, String source) {
        return new Definition(List.of(parameters.split(" ")), false, source);
    }

    private static Definition perPeriod(String parameter, String source) {
        return new Definition(List.of(parameter, "years"), true, source);
    }

    public static Optional<Definition> named(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    public static Set<String> names() {
        return ALL.keySet();
    }

    public int leastArguments() {
        return parameters.size() - (optional ? 1 : 0);
    }

    public Expression body() {
        return new Parser(new Tokens(source, Place.of("built-in function"))).whole();
    }
}
