package org.spillover.core.model.bind;

import static org.spillover.core.model.bind.Value.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.expression.Expression;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.Parameter;

/** Binds the names in expressions: levels, dimensions, clocks, parameters and formulas. */
final class Names {
    private record Use(String formula, Optional<State> state, int moment) {}

    private final Binder binder;
    private final Terms terms;
    private final Clocks clocks;
    private final Compartments compartments;
    private final Vocabulary vocabulary;
    private final Problems warnings;
    private final Map<Use, Value> formulas = new HashMap<>();
    private final Set<String> underWay = new LinkedHashSet<>();

    Names(Binder binder, Clocks clocks, Vocabulary vocabulary, Problems warnings) {
        this.binder = binder;
        this.terms = clocks.terms();
        this.clocks = clocks;
        this.compartments = clocks.compartments();
        this.vocabulary = vocabulary;
        this.warnings = warnings;
    }

    Value level(String name, List<String> levels) {
        return new Value(terms.constant(levels.indexOf(name)), levels);
    }

    Value bind(Expression.Name name, Site site, List<String> expected) {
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
        List<List<String>> homes = homesOf(text);
        if (expected.isEmpty() && !homes.isEmpty()) {
            return level(text, homes.get(0));
        }
        if (text.equals(Clocks.EXACT_TIME) && !name.quoted()) {
            return Value.number(clocks.exactTime(site.moment()));
        }
        throw site.error(
                expected.isEmpty()
                        ? Suggestion.unknown("name", text, vocabulary.names())
                        : Suggestion.unknown("level", text, expected));
    }

    /** {@code index(x)}. It drops the type, so no later check would show that a level came from the wrong list. */
    Term position(Expression level, Site site) {
        Value value = binder.bind(level, site, NUMBER);
        if (level instanceof Expression.Name name
                && isBare(name, site)
                && homesOf(name.text()).stream().anyMatch(home -> !value.term().is(home.indexOf(name.text())))) {
            warnings.add(
                    site.place(),
                    "'" + name.text() + "' has different positions in different lists, and is taken here as "
                            + Value.describe(value.levels()) + ". Compare the levels themselves, without index(...).");
        }
        return value.term();
    }

    /** The lists of levels or choices that hold a name. */
    private List<List<String>> homesOf(String level) {
        return Stream.concat(
                        compartments.dimensions().stream().map(Dimension::names),
                        vocabulary.parameters().stream()
                                .map(parameter -> parameter.range().choices()))
                .filter(levels -> levels.contains(level))
                .toList();
    }

    private Value variable(String name, Site site) {
        if (name.equals(Vocabulary.STATE)) {
            return level(
                    site.requireState().name(),
                    compartments.states().stream().map(State::name).toList());
        }
        if (Clocks.NAMES.contains(name)) {
            return Value.number(clocks.read(name, site.moment(), site.place()));
        }
        return compartments
                .findDimension(name)
                .map(dimension -> new Value(terms.level(dimension), dimension.names()))
                .or(() -> vocabulary.trait(name).map(trait -> Value.number(terms.ofPerson(trait))))
                .or(() -> vocabulary.parameter(name).map(parameter -> entry(parameter, Map.of(), site)))
                .orElseGet(() -> formula(name, site));
    }

    private Value formula(String name, Site site) {
        Use use = new Use(name, site.state(), site.moment());
        Value value = formulas.get(use);
        if (value == null) {
            enter(name, site);
            try {
                value = binder.bind(vocabulary.formula(name).orElseThrow(), site, NUMBER);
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
    private Value entry(IndexedParameter indexed, Map<String, Expression> given, Site site) {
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
            Value value = other != null ? binder.bind(other, site, key.names()) : ownKey(parameter, key, site);
            keys.add(value.as(key.names(), site));
        }
        return new Value(terms.lookUp(indexed.index(), keys), parameter.range().choices());
    }

    private Value ownKey(Parameter parameter, Key key, Site site) {
        enter(parameter.name(), site);
        try {
            return binder.bind(new Expression.Name(key.name(), false), site.at(site.place()), NUMBER);
        } finally {
            underWay.remove(parameter.name());
        }
    }

    /** {@code cost[payer: medicare]} */
    Value at(Expression.At at, Site site, List<String> expected) {
        if (at.base() instanceof Expression.Name name) {
            Optional<IndexedParameter> parameter = vocabulary.parameter(name.text());
            if (parameter.isPresent()) {
                return entry(parameter.get(), at.keys(), site);
            }
        }
        Value base = binder.bind(at.base(), site, expected);
        Term picked = base.term();
        List<Dimension> mentioned = new ArrayList<>();
        for (Map.Entry<String, Expression> key : at.keys().entrySet()) {
            Dimension dimension = compartments.dimension(key.getKey(), site.place());
            if (mentioned.contains(dimension)) {
                throw site.error("Put '" + dimension + "' before the keys whose values mention it.");
            }
            Term value = binder.bind(key.getValue(), site, dimension.names()).as(dimension.names(), site);
            mentioned.addAll(value.dimensions());
            picked = picked.dimensions().contains(dimension) ? terms.pick(picked, dimension, value) : picked;
        }
        return new Value(picked, base.levels());
    }

    /** Whether it takes its meaning from its neighbours, as {@code F3} does in {@code stage >= F3}. */
    boolean isBare(Expression expression, Site site) {
        return expression instanceof Expression.Literal
                || (expression instanceof Expression.Name name
                        && (name.quoted()
                                || !(vocabulary.defines(name.text())
                                        || site.arguments().containsKey(name.text()))));
    }
}
