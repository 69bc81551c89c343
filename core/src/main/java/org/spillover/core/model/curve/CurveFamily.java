package org.spillover.core.model.curve;

import java.util.List;
import java.util.Locale;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Term;

/** The parametric curves, with the parameters that R's flexsurv prints, in its order. */
public enum CurveFamily {
    EXPONENTIAL("rate"),
    WEIBULL("shape", "scale"),
    WEIBULL_PH("shape", "scale"),
    GOMPERTZ("shape", "rate"),
    LOGLOGISTIC("shape", "scale"),
    LOGNORMAL("meanlog", "sdlog"),
    GAMMA("shape", "rate"),
    GENGAMMA("mu", "sigma", "Q");

    /** Nearer to 0, a generalised gamma is the log-normal to five digits, and its own formula loses them. */
    private static final double LEAST_Q = 1e-5;

    private final String parameters;

    CurveFamily(String... parameters) {
        this.parameters = String.join(" ", parameters);
    }

    public List<String> parameters() {
        return List.of(parameters.split(" "));
    }

    /** Undefined where a parameter that must be positive is not. */
    public Curve with(List<Term> values) {
        return Curve.endless(t -> {
            List<Quantity> p = values.stream().map(t::of).toList();
            Quantity zero = t.of(0);
            Quantity valid = switch (this) {
                case EXPONENTIAL -> p.get(0).atLeast(zero);
                case GOMPERTZ, LOGNORMAL, GENGAMMA -> p.get(1).above(zero);
                case WEIBULL, WEIBULL_PH, LOGLOGISTIC, GAMMA ->
                    p.get(0).min(p.get(1)).above(zero);
            };
            return valid.times(t.atLeast(zero)).guard(t.above(zero).choose(cumulativeHazard(t, p), zero));
        });
    }

    private Quantity cumulativeHazard(Quantity t, List<Quantity> p) {
        Quantity first = p.get(0);
        Quantity one = t.of(1);
        return switch (this) {
            case EXPONENTIAL -> first.times(t);
            case WEIBULL -> t.over(p.get(1)).power(first);
            case WEIBULL_PH -> p.get(1).times(t.power(first));
            case GOMPERTZ ->
                p.get(1).times(first.choose(first.times(t).exp().minus(one).over(first), t));
            case LOGLOGISTIC -> one.plus(t.over(p.get(1)).power(first)).log();
            case LOGNORMAL ->
                standardised(t, p).apply(Operation.NORMAL_TAIL).log().negated();
            case GAMMA ->
                first.apply(Operation.GAMMA_TAIL, p.get(1).times(t)).log().negated();
            case GENGAMMA ->
                generalisedGamma(standardised(t, p), p.get(2)).log().negated();
        };
    }

    private static Quantity standardised(Quantity t, List<Quantity> p) {
        return t.log().minus(p.get(0)).over(p.get(1));
    }

    private static Quantity generalisedGamma(Quantity z, Quantity q) {
        Quantity shape = q.of(1).over(q.times(q));
        Quantity tail = shape.apply(Operation.GAMMA_TAIL, shape.times(q.times(z).exp()));
        return q.apply(Operation.ABS)
                .above(q.of(LEAST_Q))
                .choose(q.above(q.of(0)).choose(tail, q.of(1).minus(tail)), z.apply(Operation.NORMAL_TAIL));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
