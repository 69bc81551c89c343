package org.spillover.core.model.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.expression.Definition;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.Words;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/** Binds the functions of the expression language. */
public final class Calls {
    public static final int ANY = 100;
    /** The functions that concern people and their dimensions. */
    public static final List<String> OF_PEOPLE = List.of("index", "sum", "share", "count");

    private static final List<String> COUNT_OPTIONS = List.of("by", "where", "at");

    private final Binder binder;
    private final Names names;
    private final NamedCurves curves;
    private final Clocks clocks;
    private final Terms terms;

    Calls(Binder binder, Names names, NamedCurves curves, Clocks clocks) {
        this.curves = curves;
        this.binder = binder;
        this.names = names;
        this.clocks = clocks;
        this.terms = clocks.terms();
    }

    public static void requireArity(String function, int given, int least, int most, Place place) {
        if (given < least || given > most) {
            String count = least == most ? String.valueOf(least) : least + " to " + most;
            throw place.error(function + "(...) takes " + count + " argument" + (most == 1 ? "" : "s") + ", but has "
                    + given + ".");
        }
    }

    public static void requireCases(int arguments, Place place) {
        requireArity("case", arguments, 3, ANY, place);
        if (arguments % 2 == 0) {
            throw place.error(
                    "case(...) takes pairs of a condition and a value, and last a value for all other cases.");
        }
    }

    Value bind(Expression.Call call, Site site, List<String> expected) {
        String function = call.function();
        List<Expression> arguments = call.arguments();
        if (function.equals("count")) {
            return Value.number(count(call, site));
        }
        if (!call.options().isEmpty()) {
            throw site.error(function + "(...) takes no named arguments.");
        }
        return switch (function) {
            case "if", "case" -> choice(function, arguments, site, expected);
            case "min", "max" -> extreme(function, arguments, site, expected);
            case "sum", "share" -> Value.number(total(function, arguments, site));
            case "survival", "from_curve" -> Value.number(curves.bind(call, site, binder));
            case "index" -> {
                requireArity(function, arguments.size(), 1, 1, site.place());
                yield Value.number(names.position(arguments.get(0), site));
            }
            default -> Value.number(arithmetic(function, arguments, site));
        };
    }

    private Value choice(String function, List<Expression> arguments, Site site, List<String> expected) {
        int count = arguments.size();
        if (function.equals("if")) {
            requireArity(function, count, 3, 3, site.place());
        }
        requireCases(count, site.place());
        List<Expression> results = IntStream.range(0, count)
                .filter(i -> i % 2 == 1 || i == count - 1)
                .mapToObj(arguments::get)
                .toList();
        List<Value> values = binder.alike(results, site, expected);
        Term chosen = values.get(values.size() - 1).term();
        for (int pair = values.size() - 2; pair >= 0; pair--) {
            chosen = terms.apply(
                    Operation.IF,
                    binder.number(arguments.get(2 * pair), site),
                    values.get(pair).term(),
                    chosen);
        }
        return new Value(chosen, widest(values));
    }

    private Value extreme(String function, List<Expression> arguments, Site site, List<String> expected) {
        requireArity(function, arguments.size(), 2, ANY, site.place());
        Operation operation = Operation.function(function).orElseThrow();
        List<Value> values = binder.alike(arguments, site, expected);
        return new Value(
                values.stream()
                        .map(Value::term)
                        .reduce((a, b) -> terms.apply(operation, a, b))
                        .orElseThrow(),
                widest(values));
    }

    private static List<String> widest(List<Value> values) {
        return values.stream()
                .map(Value::levels)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private Term total(String function, List<Expression> arguments, Site site) {
        requireArity(function, arguments.size(), 2, ANY, site.place());
        Term value = binder.number(arguments.get(0), site);
        List<Dimension> over = dimensions(arguments.subList(1, arguments.size()), site);
        Term sum = terms.sum(value, over);
        if (function.equals("sum")) {
            return sum;
        }
        // An even share still has to vary over its dimensions, since that is what spreads entrants along them.
        Term share = terms.over(value, sum);
        for (Dimension dimension : over) {
            if (!share.dimensions().contains(dimension)) {
                Term level = terms.level(dimension);
                share = terms.times(share, terms.apply(Operation.EQUAL, level, level));
            }
        }
        return share;
    }

    private Term arithmetic(String function, List<Expression> arguments, Site site) {
        Optional<Operation> operation = Operation.function(function);
        if (operation.isPresent()) {
            requireArity(
                    function,
                    arguments.size(),
                    operation.get().arity(),
                    operation.get().arity(),
                    site.place());
            return binder.apply(operation.get(), arguments, site, Value.NUMBER).term();
        }
        Definition definition = Definition.named(function)
                .orElseThrow(() -> site.error(Suggestion.unknown(
                        "function",
                        function,
                        Stream.of(
                                        List.of("case"),
                                        OF_PEOPLE,
                                        NamedCurves.FUNCTIONS,
                                        Operation.functionNames(),
                                        Definition.names())
                                .flatMap(Collection::stream)
                                .sorted()
                                .toList())));
        List<String> parameters = definition.parameters();
        requireArity(function, arguments.size(), definition.leastArguments(), parameters.size(), site.place());
        if (clocks.runsFreely(site.moment())) {
            Optional<StandardCurve> curve = StandardCurve.named(function);
            if (curve.isPresent()) {
                return terms.curveRate(
                        curve.get(),
                        arguments.stream()
                                .map(each -> binder.number(each, site))
                                .toList());
            }
            if (arguments.size() < parameters.size()) {
                throw site.error("Continuous time has no cycle, so give " + function + "(...) its period in years.");
            }
        }
        Map<String, Value> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            values.put(
                    parameters.get(i),
                    Value.number(
                            i < arguments.size()
                                    ? binder.number(arguments.get(i), site)
                                    : clocks.cycleLength(site.moment())));
        }
        return binder.number(definition.body(), site.with(values));
    }

    private Term count(Expression.Call call, Site site) {
        if (clocks.continuous()) {
            throw site.error("In continuous time, people do not interact, so count(...) cannot be used.");
        }
        requireArity("count", call.arguments().size(), 1, 1, site.place());
        call.options()
                .keySet()
                .forEach(option -> Words.require("argument of count", option, COUNT_OPTIONS, site.place()));
        List<State> states = states(call.arguments().get(0), site);
        List<Dimension> by =
                option(call, "by").map(list -> dimensions(list.items(), site)).orElse(List.of());
        int moment = option(call, "at").map(at -> moment(word(at, site), site)).orElse(site.moment());
        List<Term> weights = new ArrayList<>();
        for (State state : states) {
            Site within = Site.of(Optional.of(state), moment, site.place());
            Term weight = option(call, "where")
                    .map(where -> binder.number(where, within))
                    .orElse(terms.constant(1));
            requireWithin(state, by, site.place());
            requireWithin(state, weight.dimensions(), site.place());
            weights.add(weight);
        }
        return terms.count(states, weights, by, moment);
    }

    private static Optional<Expression> option(Expression.Call call, String name) {
        return Optional.ofNullable(call.options().get(name));
    }

    private int moment(String name, Site site) {
        Moments moments = clocks.moments();
        boolean modelStart =
                Words.require("time for count", name, List.of("cycle_start", "model_start"), site.place()) == 1;
        int moment = modelStart || site.moment() == moments.modelStart() ? moments.modelStart() : moments.cycleStart();
        if (moment > site.moment()) {
            throw site.error("'" + name + "' has not come yet when this is needed, in 'start' or 'setup'.");
        }
        return moment;
    }

    public static void requireWithin(State state, List<Dimension> dimensions, Place place) {
        for (Dimension dimension : dimensions) {
            if (!state.dimensions().contains(dimension)) {
                throw place.error("This varies by " + dimension + ", which people in '" + state + "' do not have.");
            }
        }
    }

    List<State> states(Expression names, Site site) {
        return names.items().stream()
                .flatMap(name -> clocks.compartments().states(word(name, site), site.place()).stream())
                .distinct()
                .toList();
    }

    private List<Dimension> dimensions(List<Expression> names, Site site) {
        return names.stream()
                .map(name -> clocks.compartments().dimension(word(name, site), site.place()))
                .distinct()
                .toList();
    }

    private static String word(Expression expression, Site site) {
        if (expression instanceof Expression.Name name) {
            return name.text();
        }
        throw site.error("Expected the plain name of a state or dimension.");
    }
}
