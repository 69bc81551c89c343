package org.spillover.core.model.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.EventCurve;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.TraitDistribution;
import org.spillover.core.model.curve.Quantity;
import org.spillover.core.model.parameter.EntryIndex;

/** Makes the terms of one model: folds what is constant, and shares what is repeated. */
public final class Terms implements Quantity.Maker {
    private record Identity(Term.Form form, List<Term> operands, List<Dimension> dimensions, int moment) {
        Term term() {
            return new Term(form, operands, dimensions, moment);
        }
    }

    private final Map<Identity, Term> made = new HashMap<>();

    /** Carries on from terms already made, so that an equal one is still the same object. */
    public static Terms sharing(Stream<Term> earlier) {
        Terms terms = new Terms();
        earlier.forEach(terms::adopt);
        return terms;
    }

    private void adopt(Term term) {
        if (made.putIfAbsent(new Identity(term.form(), term.operands(), term.dimensions(), term.moment()), term)
                == null) {
            term.operands().forEach(this::adopt);
        }
    }

    @Override
    public Term constant(double value) {
        return make(new Term.Constant(value), List.of(), List.of(), Term.FIXED);
    }

    public Term level(Dimension dimension) {
        return make(new Term.Level(dimension), List.of(), List.of(dimension), Term.FIXED);
    }

    Term cycle(int moment) {
        return make(new Term.Cycle(), List.of(), List.of(), moment);
    }

    Term ofPerson(Trait trait) {
        return make(new Term.OfPerson(trait), List.of(), List.of(), Term.PER_RUN);
    }

    public Term draw(TraitDistribution distribution, String stream, List<Term> arguments) {
        return make(new Term.Draw(distribution, stream), arguments, dimensionsOf(arguments), Term.PER_RUN);
    }

    /** @param arguments the time, then the curve's parameters */
    public Term curveRate(EventCurve curve, List<Term> arguments) {
        return make(new Term.CurveRate(curve), arguments, dimensionsOf(arguments), Term.PER_RUN);
    }

    public Term element(List<Double> list, Term position) {
        return make(new Term.Element(list), List.of(position), position.dimensions(), Term.FIXED);
    }

    Term lookUp(EntryIndex index, List<Term> keys) {
        Term entry = make(new Term.Entry(index), keys, dimensionsOf(keys), Term.FIXED);
        return make(new Term.Read(), List.of(entry), entry.dimensions(), Term.PER_RUN);
    }

    public Term count(List<State> states, List<Term> weights, List<Dimension> by, int moment) {
        return make(new Term.Count(states), weights, Term.inOrder(by), moment);
    }

    public Term sum(Term term, List<Dimension> over) {
        if (over.isEmpty()) {
            return term;
        }
        if (term.personal()) {
            Dimension first = over.get(0);
            return sum(sumOfLevels(term, first, 0, first.size()), over.subList(1, over.size()));
        }
        List<Dimension> kept =
                term.dimensions().stream().filter(d -> !over.contains(d)).toList();
        Term sum = kept.equals(term.dimensions()) ? term : make(new Term.Sum(), List.of(term), kept, Term.FIXED);
        List<Dimension> repeatedOver =
                over.stream().filter(d -> !term.dimensions().contains(d)).toList();
        return times(sum, constant(cells(repeatedOver)));
    }

    /** A person's own values fill no grid, so their sum is written out. Halving keeps it shallow. */
    private Term sumOfLevels(Term term, Dimension dimension, int from, int to) {
        int middle = (from + to) / 2;
        return middle == from
                ? at(term, dimension, from)
                : plus(sumOfLevels(term, dimension, from, middle), sumOfLevels(term, dimension, middle, to));
    }

    /** Likewise, a pick goes down to the parts that do fill a grid. */
    private Term pickWithin(Term term, Dimension dimension, Term value) {
        if (term.form() instanceof Term.Pick inner) {
            Term base = term.operands().get(0);
            return pick(
                    inner.dimension().equals(dimension) ? base : pickIfVaries(base, dimension, value),
                    inner.dimension(),
                    pickIfVaries(term.operands().get(1), dimension, value));
        }
        List<Term> operands = term.operands().stream()
                .map(operand -> pickIfVaries(operand, dimension, value))
                .toList();
        return make(term.form(), operands, dimensionsOf(operands), Term.PER_RUN);
    }

    private Term pickIfVaries(Term term, Dimension dimension, Term value) {
        return term.dimensions().contains(dimension) ? pick(term, dimension, value) : term;
    }

    Term pick(Term term, Dimension dimension, Term value) {
        if (term.personal()) {
            return pickWithin(term, dimension, value);
        }
        List<Dimension> dimensions = new ArrayList<>(term.dimensions());
        dimensions.remove(dimension);
        dimensions.addAll(value.dimensions());
        return make(new Term.Pick(dimension), List.of(term, value), Term.inOrder(dimensions), Term.FIXED);
    }

    /** The term at one level of a dimension. */
    public Term at(Term term, Dimension dimension, int level) {
        return term.dimensions().contains(dimension) ? pick(term, dimension, constant(dimension.valueOf(level))) : term;
    }

    public Term plus(Term a, Term b) {
        return apply(Operation.ADD, a, b);
    }

    public Term minus(Term a, Term b) {
        return apply(Operation.SUBTRACT, a, b);
    }

    public Term times(Term a, Term b) {
        return apply(Operation.MULTIPLY, a, b);
    }

    public Term over(Term a, Term b) {
        return apply(Operation.DIVIDE, a, b);
    }

    /** The value where the condition holds, and elsewhere 0, even if the value is undefined there. */
    public Term where(Term condition, Term value) {
        return apply(Operation.IF, condition, value, constant(0));
    }

    @Override
    public Term apply(Operation operation, Term... given) {
        List<Term> operands = List.of(given);
        Term a = given[0];
        Term last = given[given.length - 1];
        if (a.form() instanceof Term.Constant first
                && given[Math.min(1, given.length - 1)].form() instanceof Term.Constant second
                && last.form() instanceof Term.Constant third) {
            return constant(operation.apply(first.value(), second.value(), third.value()));
        }
        Term simpler = switch (operation) {
            case ADD -> a.is(0) ? last : last.is(0) ? a : null;
            case MULTIPLY -> a.is(1) ? last : last.is(1) ? a : null;
            case SUBTRACT -> last.is(0) ? a : null;
            case DIVIDE, POWER -> last.is(1) ? a : null;
            case IF -> a.is(1) ? given[1] : a.is(0) ? last : null;
            default -> null;
        };
        return simpler != null
                ? simpler
                : make(new Term.Apply(operation), operands, dimensionsOf(operands), Term.FIXED);
    }

    public static List<Dimension> dimensionsOf(List<Term> terms) {
        List<Dimension> all = new ArrayList<>();
        for (Term term : terms) {
            all.addAll(term.dimensions());
        }
        return Term.inOrder(all);
    }

    private Term make(Term.Form form, List<Term> operands, List<Dimension> dimensions, int earliest) {
        int moment = earliest;
        for (Term operand : operands) {
            moment = Math.max(moment, operand.moment());
        }
        return made.computeIfAbsent(new Identity(form, operands, dimensions, moment), Identity::term);
    }

    /** Every term so far, in no order. */
    public List<Term> all() {
        return List.copyOf(made.values());
    }

    /** How many numbers the engine holds for all the terms so far. */
    public double cells() {
        return made.values().stream().mapToDouble(Terms::cells).sum();
    }

    public static double cells(Term term) {
        return cells(term.dimensions());
    }

    private static double cells(List<Dimension> dimensions) {
        double cells = 1;
        for (Dimension dimension : dimensions) {
            cells *= dimension.size();
        }
        return cells;
    }
}
