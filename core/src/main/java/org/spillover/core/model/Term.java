package org.spillover.core.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.parameter.EntryIndex;

/**
 * An expression with its names resolved. It knows which dimensions it varies over and when its value can change, so
 * the engine works it out for no more cells, and no more often, than it must. Equal terms of one model are one object.
 */
public final class Term {
    /** The moment of a term that is the same in every run. */
    public static final int FIXED = 0;
    /** The moment of a term that holds for a whole run. Later moments are the points between the steps, in order. */
    public static final int PER_RUN = 1;

    /** How a term's value comes from its operands'. */
    public sealed interface Form {}

    public record Constant(double value) implements Form {}

    /** The cell's own value on a dimension. */
    public record Level(Dimension dimension) implements Form {}

    /** The number of the current cycle. */
    public record Cycle() implements Form {}

    public record Apply(Operation operation) implements Form {}

    /** The element of a list at the operand's position. */
    public record Element(List<Double> list) implements Form {}

    /** The index of the input to which the operands, as keys, lead. */
    public record Entry(EntryIndex index) implements Form {}

    /** The run's value of the input whose index is the operand. */
    public record Read() implements Form {}

    /** The operand, summed over the dimensions that the term lacks. */
    public record Sum() implements Form {}

    /** The first operand at the value of a dimension that the second gives. */
    public record Pick(Dimension dimension) implements Form {}

    /** People in some states, each weighted by the operand at that state's position. */
    public record Count(List<State> states) implements Form {}

    /** A number that the person carries. */
    public record OfPerson(Trait trait) implements Form {}

    /** The person's own draw, from a named stream, of a distribution whose arguments are the operands. */
    public record Draw(TraitDistribution distribution, String stream) implements Form {}

    /** In continuous time, a curve's hazard at the first operand. The others are its parameters. */
    public record CurveRate(EventCurve curve) implements Form {}

    private final Form form;
    private final List<Term> operands;
    private final List<Dimension> dimensions;
    private final int moment;
    private final boolean differsByRun;
    private final boolean personal;
    private final int depth;

    public Term(Form form, List<Term> operands, List<Dimension> dimensions, int moment) {
        this.form = form;
        this.operands = operands;
        this.dimensions = dimensions;
        this.moment = moment;
        boolean anyDiffers = false;
        boolean anyPersonal = false;
        int deepest = 0;
        for (Term operand : operands) {
            anyDiffers |= operand.differsByRun;
            anyPersonal |= operand.personal;
            deepest = Math.max(deepest, operand.depth);
        }
        this.differsByRun = anyDiffers || form instanceof Read || form instanceof Count;
        this.personal = form instanceof OfPerson
                || form instanceof Draw
                || form instanceof CurveRate
                || (anyPersonal && !(form instanceof Count));
        this.depth = 1 + deepest;
    }

    /** Each once, in the model's order. */
    public static List<Dimension> inOrder(Collection<Dimension> dimensions) {
        if (dimensions.size() <= 1) {
            return List.copyOf(dimensions);
        }
        return dimensions.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Dimension::index))
                .toList();
    }

    public Form form() {
        return form;
    }

    public List<Term> operands() {
        return operands;
    }

    /** What it varies over, in the model's order. */
    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** The point in a run at which all that it depends on is known. */
    public int moment() {
        return moment;
    }

    public boolean differsByRun() {
        return differsByRun;
    }

    public boolean is(double value) {
        return form instanceof Constant constant && constant.value() == value;
    }

    /** Whether it can differ between two people in one cell. */
    public boolean personal() {
        return personal;
    }

    public int depth() {
        return depth;
    }

    /**
     * The value of arithmetic or of a look-up in one cell, for whatever works without an engine.
     *
     * @param values those of its operands there
     * @param inputs the value of each input, by its index
     */
    public double valueFrom(double[] values, IntToDoubleFunction inputs) {
        if (form instanceof Apply apply) {
            return apply.operation().apply(values);
        }
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        if (form instanceof Entry entry) {
            int input = entry.index().inputAt(values);
            return input == EntryIndex.NONE ? Double.NaN : input;
        }
        return form instanceof Element element
                ? element.list().get((int) values[0])
                : inputs.applyAsDouble((int) values[0]);
    }

    /** This term and all that it is made of, each once. */
    public Set<Term> parts() {
        return partsOutside(any -> false);
    }

    /** These terms and all that they are made of, each once. */
    static Set<Term> partsOf(List<Term> terms) {
        Set<Term> parts = new LinkedHashSet<>();
        terms.forEach(term -> term.collect(parts, any -> false));
        return parts;
    }

    /** As {@link #parts}, without looking inside some. */
    public Set<Term> partsOutside(Predicate<Term> closed) {
        Set<Term> parts = new LinkedHashSet<>();
        collect(parts, closed);
        return parts;
    }

    private void collect(Set<Term> parts, Predicate<Term> closed) {
        if (parts.add(this) && !closed.test(this)) {
            for (Term operand : operands) {
                operand.collect(parts, closed);
            }
        }
    }
}
