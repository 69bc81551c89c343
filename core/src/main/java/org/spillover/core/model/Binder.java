package org.spillover.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;

/** Resolves the names in expressions, checks their types, and yields {@link Term}s. */
final class Binder {
    private static final List<String> NUMBER = List.of();

    private record Use(String formula, Optional<State> state, int moment) {}

    private final Terms terms;
    private final Clocks clocks;
    private final Compartments compartments;
    private final Vocabulary vocabulary;
    private final Calls calls;
    private final Map<Use, Value> formulas = new HashMap<>();
    private final Map<String, Expression> parsed = new HashMap<>();
    private final Set<String> underWay = new LinkedHashSet<>();
    private final long mostDepth = Limit.EXPRESSION_DEPTH.value();
    private final long mostCells = Limit.MODEL_CELLS.value();
    private int depth;

    Binder(Clocks clocks, Vocabulary vocabulary) {
        this.terms = clocks.terms();
        this.clocks = clocks;
        this.compartments = clocks.compartments();
        this.vocabulary = vocabulary;
        this.calls = new Calls(this, clocks);
    }

    Term number(Node node, Optional<State> state, int moment) {
        return typed(node, state, moment, NUMBER);
    }

    Term typed(Node node, Optional<State> state, int moment, List<String> levels) {
        Site site = Site.of(state, moment, node.place());
        return require(bind(node, site, levels), levels, site);
    }

    /** Of a mapping by state, the value for this state. */
    Optional<Node> forState(Node.Mapping byState, State state) {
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

    private Value bind(Node node, Site outer, List<String> expected) {
        Site site = outer.at(node.place());
        if (node instanceof Node.Mapping byState) {
            State state = stateOf(site);
            Node chosen = forState(byState, state)
                    .orElseThrow(() -> site.error("There is no value here for the state " + state + "."));
            return bind(chosen, site, expected);
        }
        if (expected.contains(node.text())) {
            return level(node.text(), expected);
        }
        return bind(parsed.computeIfAbsent(node.text(), text -> Expression.parse(node)), site, expected);
    }

    Term number(Expression expression, Site site) {
        return require(bind(expression, site, NUMBER), NUMBER, site);
    }

    private static Term require(Value value, List<String> levels, Site site) {
        if (!value.fits(levels)) {
            throw site.error("Expected " + Value.describe(levels) + ", but found " + Value.describe(value.levels())
                    + "." + (levels.isEmpty() ? " For a level's position, write index(...)." : ""));
        }
        return value.term();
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
                    ? level(literal.text(), expected)
                    : Value.number(terms.constant(literal.value()));
        }
        if (expression instanceof Expression.Name name) {
            return name(name, site, expected);
        }
        if (expression instanceof Expression.Apply apply) {
            return apply(apply.operation(), apply.operands(), site, expected);
        }
        if (expression instanceof Expression.Call call) {
            return calls.bind(call, site, expected);
        }
        if (expression instanceof Expression.At at) {
            return at(at, site, expected);
        }
        if (expression instanceof Expression.In in) {
            return Value.number(in(in, site));
        }
        throw site.error("A list can stand only after 'in', or in count(...).");
    }

    private Value level(String name, List<String> levels) {
        return new Value(terms.constant(levels.indexOf(name)), levels);
    }

    private Value name(Expression.Name name, Site site, List<String> expected) {
        String text = name.text();
        Value argument = site.arguments().get(text);
        if (argument != null) {
            return argument;
        }
        if (expected.contains(text)) {
            return level(text, expected);
        }
        if (!name.quoted() && vocabulary.defines(text)) {
            return variable(text, site);
        }
        if (text.equals("true") || text.equals("false")) {
            return Value.number(terms.constant(text.equals("true") ? 1 : 0));
        }
        List<List<String>> homes = Stream.concat(
                        compartments.dimensions().stream().map(Dimension::names),
                        vocabulary.parameters().stream()
                                .map(parameter -> parameter.range().choices()))
                .filter(levels -> levels.contains(text))
                .toList();
        if (expected.isEmpty() && !homes.isEmpty()) {
            return level(text, homes.get(0));
        }
        throw site.error(
                expected.isEmpty()
                        ? Suggestion.unknown("name", text, vocabulary.names())
                        : Suggestion.unknown("level", text, expected));
    }

    private Value variable(String name, Site site) {
        if (name.equals(Vocabulary.STATE)) {
            return level(
                    stateOf(site).name(),
                    compartments.states().stream().map(State::name).toList());
        }
        if (Clocks.NAMES.contains(name)) {
            return Value.number(clocks.read(name, site.moment(), site.place()));
        }
        return compartments
                .findDimension(name)
                .map(dimension -> new Value(terms.level(dimension), dimension.names()))
                .or(() -> vocabulary.parameter(name).map(parameter -> entry(parameter, Map.of(), site)))
                .orElseGet(() -> formula(name, site));
    }

    private static State stateOf(Site site) {
        return site.state()
                .orElseThrow(
                        () -> site.error("This depends on the state, but is used where it concerns no one state."));
    }

    private Value formula(String name, Site site) {
        Use use = new Use(name, site.state(), site.moment());
        Value value = formulas.get(use);
        if (value == null) {
            enter(name, site);
            try {
                value = bind(vocabulary.formula(name).orElseThrow(), site, NUMBER);
            } finally {
                underWay.remove(name);
            }
            formulas.put(use, value);
        }
        return value;
    }

    private void enter(String name, Site site) {
        if (!underWay.add(name)) {
            List<String> circle =
                    underWay.stream().dropWhile(other -> !other.equals(name)).toList();
            throw site.error(
                    "'" + name + "' is defined by itself: " + String.join(" uses ", circle) + " uses " + name + ".");
        }
    }

    /** A parameter's entry for the given keys, and for the cell's own values of the others. */
    private Value entry(ParameterReader.Indexed indexed, Map<String, Expression> given, Site site) {
        Parameter parameter = indexed.parameter();
        for (String key : given.keySet()) {
            if (!parameter.keys().contains(key)) {
                throw site.error("'" + parameter.name() + "' has no key '" + key + "'."
                        + Suggestion.nearest(key, parameter.keys()));
            }
        }
        List<Term> keys = new ArrayList<>();
        for (Key key : indexed.keys()) {
            Expression other = given.get(key.name());
            Value value = other != null ? bind(other, site, key.names()) : ownKey(parameter, key, site);
            keys.add(require(value, key.names(), site));
        }
        return new Value(terms.lookUp(indexed.index(), keys), parameter.range().choices());
    }

    private Value ownKey(Parameter parameter, Key key, Site site) {
        enter(parameter.name(), site);
        try {
            return bind(new Expression.Name(key.name(), false), site.at(site.place()), NUMBER);
        } finally {
            underWay.remove(parameter.name());
        }
    }

    private Value at(Expression.At at, Site site, List<String> expected) {
        if (at.base() instanceof Expression.Name name) {
            Optional<ParameterReader.Indexed> parameter = vocabulary.parameter(name.text());
            if (parameter.isPresent()) {
                return entry(parameter.get(), at.keys(), site);
            }
        }
        Value base = bind(at.base(), site, expected);
        Term picked = base.term();
        List<Dimension> mentioned = new ArrayList<>();
        for (Map.Entry<String, Expression> key : at.keys().entrySet()) {
            Dimension dimension = compartments.dimension(key.getKey(), site.place());
            if (mentioned.contains(dimension)) {
                throw site.error("Put '" + dimension + "' before the keys whose values mention it.");
            }
            Term value = require(bind(key.getValue(), site, dimension.names()), dimension.names(), site);
            mentioned.addAll(value.dimensions());
            picked = picked.dimensions().contains(dimension) ? terms.pick(picked, dimension, value) : picked;
        }
        return new Value(picked, base.levels());
    }

    private Term in(Expression.In in, Site site) {
        if (in.value().equals(new Expression.Name(Vocabulary.STATE, false))) {
            return terms.constant(calls.states(in.choices(), site).contains(stateOf(site)) ? 1 : 0);
        }
        Value value = bind(in.value(), site, NUMBER);
        return in.choices().items().stream()
                .map(choice -> require(bind(choice, site, value.levels()), value.levels(), site))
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
        Expression telling =
                expressions.stream().filter(e -> !isBare(e, site)).findFirst().orElse(expressions.get(0));
        Value model = bind(telling, site, expected);
        List<Value> values = new ArrayList<>();
        for (Expression expression : expressions) {
            Value value = expression.equals(telling) ? model : bind(expression, site, model.levels());
            require(value, model.levels(), site);
            values.add(value);
        }
        return values;
    }

    private boolean isBare(Expression expression, Site site) {
        return expression instanceof Expression.Literal
                || (expression instanceof Expression.Name name
                        && (name.quoted()
                                || !(vocabulary.defines(name.text())
                                        || site.arguments().containsKey(name.text()))));
    }
}
