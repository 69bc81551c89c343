package org.spillover.core.model.bind;

import static org.spillover.core.model.bind.Value.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Turns expressions into {@link Term}s and checks their types, with the help of {@link Names} and {@link Calls}. */
public final class Binder {
    private final Terms terms;
    private final Compartments compartments;
    private final Problems warnings;
    private final Names names;
    private final Calls calls;
    private final Map<String, Expression> parsed = new HashMap<>();
    private final long mostDepth = Limit.EXPRESSION_DEPTH.value();
    private final long mostCells = Limit.MODEL_CELLS.value();
    private int depth;

    public Binder(Clocks clocks, Vocabulary vocabulary, NamedCurves curves, Problems warnings) {
        this.terms = clocks.terms();
        this.compartments = clocks.compartments();
        this.warnings = warnings;
        this.names = new Names(this, clocks, vocabulary, warnings);
        this.calls = new Calls(this, names, curves, clocks);
    }

    public Term number(Node node, Optional<State> state, int moment) {
        return typed(node, state, moment, NUMBER);
    }

    public Term number(Expression expression, State state, int moment, Place place) {
        return number(expression, Site.of(Optional.of(state), moment, place));
    }

    public Term typed(Node node, Optional<State> state, int moment, List<String> levels) {
        Site site = Site.of(state, moment, node.place());
        return bind(node, site, levels).as(levels, site);
    }

    /** Of a mapping by state, the value for this state. */
    public Optional<Node> forState(Node.Mapping byState, State state) {
        List<Node.Entry> entries = byState.entries().stream()
                .filter(entry ->
                        compartments.states(entry.name(), entry.key().place()).contains(state))
                .toList();
        if (entries.size() > 1) {
            throw entries.get(1)
                    .key()
                    .error("'" + entries.get(0).name() + "' already gives a value for " + state + ".");
        }
        return entries.stream().findAny().map(Node.Entry::value);
    }

    Value bind(Node node, Site outer, List<String> expected) {
        Site site = outer.at(node.place());
        if (node instanceof Node.Mapping byState) {
            State state = site.requireState();
            Node chosen = forState(byState, state)
                    .orElseThrow(() -> site.error("There is no value here for the state " + state + "."));
            return bind(chosen, site, expected);
        }
        if (expected.contains(node.text())) {
            return names.level(node.text(), expected);
        }
        return bind(parse(node), site, expected);
    }

    public Expression parse(Node node) {
        return parsed.computeIfAbsent(node.text(), text -> Expression.parse(node, warnings));
    }

    public Term number(Expression expression, Site site) {
        return bind(expression, site, NUMBER).as(NUMBER, site);
    }

    /** @param expected the levels among which a bare name is looked for first */
    Value bind(Expression expression, Site site, List<String> expected) {
        try {
            if (++depth > 2 * mostDepth) {
                throw Limit.EXPRESSION_DEPTH.exceeded(site.place());
            }
            Value value = dispatch(expression, site, expected);
            if (value.term().depth() > 2 * mostDepth) {
                throw Limit.EXPRESSION_DEPTH.exceeded(site.place());
            }
            if (Terms.cells(value.term()) > (double) mostCells) {
                throw Limit.MODEL_CELLS.exceeded(site.place());
            }
            return value;
        } finally {
            depth--;
        }
    }

    private Value dispatch(Expression expression, Site site, List<String> expected) {
        if (expression instanceof Expression.Literal literal) {
            return expected.contains(literal.text())
                    ? names.level(literal.text(), expected)
                    : Value.number(terms.constant(literal.value()));
        }
        if (expression instanceof Expression.Name name) {
            return names.bind(name, site, expected);
        }
        if (expression instanceof Expression.Apply apply) {
            return apply(apply.operation(), apply.operands(), site, expected);
        }
        if (expression instanceof Expression.Call call) {
            return calls.bind(call, site, expected);
        }
        if (expression instanceof Expression.At at) {
            return names.at(at, site, expected);
        }
        if (expression instanceof Expression.In in) {
            return Value.number(in(in, site));
        }
        throw site.error("A list can stand only after 'in', or in count(...).");
    }

    private Term in(Expression.In in, Site site) {
        if (in.value().equals(new Expression.Name(Vocabulary.STATE, false))) {
            return terms.constant(calls.states(in.choices(), site).contains(site.requireState()) ? 1 : 0);
        }
        Value value = bind(in.value(), site, NUMBER);
        return in.choices().items().stream()
                .map(choice -> bind(choice, site, value.levels()).as(value.levels(), site))
                .map(choice -> terms.apply(Operation.EQUAL, value.term(), choice))
                .reduce((a, b) -> terms.apply(Operation.OR, a, b))
                .orElseThrow();
    }

    Value apply(Operation operation, List<Expression> operands, Site site, List<String> expected) {
        if (operation.compares()) {
            List<Value> sides = alike(operands, site, NUMBER);
            return Value.number(
                    terms.apply(operation, sides.get(0).term(), sides.get(1).term()));
        }
        if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
            // A level moves along its dimension: stage + 1.
            Value left = bind(operands.get(0), site, expected);
            return new Value(terms.apply(operation, left.term(), number(operands.get(1), site)), left.levels());
        }
        return Value.number(terms.apply(
                operation,
                operands.stream().map(operand -> number(operand, site)).toArray(Term[]::new)));
    }

    /** Binds expressions that must be of one type. A bare level takes its meaning from the others. */
    List<Value> alike(List<Expression> expressions, Site site, List<String> expected) {
        Expression telling = expressions.stream()
                .filter(e -> !names.isBare(e, site))
                .findFirst()
                .orElse(expressions.get(0));
        Value model = bind(telling, site, expected);
        List<Value> values = new ArrayList<>();
        for (Expression expression : expressions) {
            Value value = expression.equals(telling) ? model : bind(expression, site, model.levels());
            values.add(new Value(value.as(model.levels(), site), value.levels()));
        }
        return values;
    }
}
