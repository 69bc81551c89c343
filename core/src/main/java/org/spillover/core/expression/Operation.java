package org.spillover.core.expression;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The primitive arithmetic. NaN means "undefined" and passes through every operation that depends on it, comparisons
 * included, so that a missing value can never turn into a quiet "false". Nothing here uses {@link Math}'s intrinsics
 * for exp, log or pow, whose last digit depends on the processor.
 */
public enum Operation {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    MOD(2),
    MIN(2),
    MAX(2),
    EQUAL(2),
    UNEQUAL(2),
    LESS(2),
    AT_MOST(2),
    GREATER(2),
    AT_LEAST(2),
    AND(2),
    OR(2),
    NOT(1),
    NEGATE(1),
    ABS(1),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    EXP(1),
    LOG(1),
    SQRT(1),
    NORMAL_TAIL(1),
    /** The share of a gamma distribution of this shape, and rate 1, that lies above a value. */
    GAMMA_TAIL(2),
    IF(3);

    private static final Map<String, Operation> FUNCTIONS = Map.ofEntries(
            Map.entry("mod", MOD),
            Map.entry("min", MIN),
            Map.entry("max", MAX),
            Map.entry("abs", ABS),
            Map.entry("floor", FLOOR),
            Map.entry("ceil", CEIL),
            Map.entry("round", ROUND),
            Map.entry("exp", EXP),
            Map.entry("log", LOG),
            Map.entry("sqrt", SQRT),
            Map.entry("normal_tail", NORMAL_TAIL),
            Map.entry("if", IF));

    private final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    public static Optional<Operation> function(String name) {
        return Optional.ofNullable(FUNCTIONS.get(name));
    }

    public static Set<String> functionNames() {
        return FUNCTIONS.keySet();
    }

    /** As {@link #EXP} works it out. */
    public static double exp(double x) {
        return Exponential.of(x);
    }

    public int arity() {
        return arity;
    }

    public boolean compares() {
        return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
    }

    /** Operands past the arity are ignored. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
            case NOT -> truth(a == 0, a, a);
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> Math.floor(a + 0.5);
            case EXP -> Exponential.of(a);
            case LOG -> StrictMath.log(a);
            case SQRT -> Math.sqrt(a);
            case NORMAL_TAIL -> Erfc.value(a / Math.sqrt(2)) / 2;
            case GAMMA_TAIL -> a > 0 && b >= 0 && a < Double.POSITIVE_INFINITY ? gammaTail(a, b) : Double.NaN;
            case IF -> choose(a, b, c);
        };
    }

    /** The same with as many operands as it takes. */
    public double apply(double[] operands) {
        return apply(operands[0], operands[Math.min(1, arity - 1)], operands[arity - 1]);
    }

    /** The same over the first {@code length} elements. The result may be one of the operands. */
    public void apply(double[] result, double[] a, double[] b, double[] c, int length) {
        switch (this) {
            case ADD -> Elementwise.add(result, a, b, length);
            case SUBTRACT -> Elementwise.subtract(result, a, b, length);
            case MULTIPLY -> Elementwise.multiply(result, a, b, length);
            case DIVIDE -> Elementwise.divide(result, a, b, length);
            case NEGATE -> Elementwise.negate(result, a, length);
            case MAX -> Elementwise.max(result, a, b, length);
            case EXP -> Elementwise.exp(result, a, length);
            case IF -> Elementwise.choose(result, a, b, c, length);
            case POWER, LOG, NORMAL_TAIL, GAMMA_TAIL -> Elementwise.costly(this, result, a, arity == 1 ? a : b, length);
            default -> Elementwise.any(this, result, a, b, length);
        }
    }

    static double choose(double condition, double then, double otherwise) {
        if (condition == 0) {
            return otherwise;
        }
        return Double.isNaN(condition) ? condition : then;
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }

    private static double gammaTail(double shape, double value) {
        return value == Double.POSITIVE_INFINITY ? 0 : RegularizedGamma.Q.value(shape, value);
    }
}
