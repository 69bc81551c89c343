package org.spillover.core.model.bind;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.spillover.core.expression.Logarithm;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.EventCurve;

/** The survival functions of the expression language, for continuous time. Parameters are in the order of a call's. */
enum StandardCurve implements EventCurve {
    EXPONENTIAL,
    WEIBULL,
    WEIBULL_PH,
    GOMPERTZ,
    LOGLOGISTIC,
    LOGNORMAL;

    private static final double ROOT_TWO = Math.sqrt(2);

    static Optional<StandardCurve> named(String function) {
        return Stream.of(values())
                .filter(curve -> curve.name().toLowerCase(Locale.ROOT).equals(function))
                .findAny();
    }

    @Override
    public double cumulativeHazard(double t, double[] parameters) {
        double a = parameters[0];
        double b = parameters[parameters.length - 1];
        if (!(t >= 0 && admits(a, b))) {
            return Double.NaN;
        }
        if (t == 0) {
            return 0;
        }
        return switch (this) {
            case EXPONENTIAL -> a * t;
            case WEIBULL -> power(t / b, a);
            case WEIBULL_PH -> b * power(t, a);
            case GOMPERTZ -> a == 0 ? b * t : b * StrictMath.expm1(a * t) / a;
            case LOGLOGISTIC -> StrictMath.log1p(power(t / b, a));
            case LOGNORMAL -> -Logarithm.of(Erfc.value((Logarithm.of(t) - a) / b / ROOT_TWO) / 2);
        };
    }

    @Override
    public double timeOf(double hazard, double[] parameters) {
        double a = parameters[0];
        double b = parameters[parameters.length - 1];
        return switch (this) {
            case EXPONENTIAL -> hazard / a;
            case WEIBULL -> b * power(hazard, 1 / a);
            case WEIBULL_PH -> power(hazard / b, 1 / a);
            case GOMPERTZ -> a == 0 ? hazard / b : StrictMath.log1p(Math.max(-1, a * hazard / b)) / a;
            case LOGLOGISTIC -> b * power(StrictMath.expm1(hazard), 1 / a);
            case LOGNORMAL -> exp(a + b * ROOT_TWO * InverseErfc.value(2 * exp(-hazard)));
        };
    }

    private boolean admits(double a, double b) {
        return switch (this) {
            case EXPONENTIAL, GOMPERTZ -> Double.isFinite(a) && b >= 0;
            case WEIBULL_PH -> a > 0 && b >= 0;
            case WEIBULL, LOGLOGISTIC -> a > 0 && b > 0;
            case LOGNORMAL -> Double.isFinite(a) && b > 0;
        };
    }

    private static double power(double base, double exponent) {
        return exp(exponent * Logarithm.of(base));
    }

    private static double exp(double x) {
        return Operation.exp(x);
    }
}
