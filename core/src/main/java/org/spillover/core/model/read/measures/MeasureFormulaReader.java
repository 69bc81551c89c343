package org.spillover.core.model.read.measures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spillover.core.expression.Definition;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Measure;
import org.spillover.core.model.MeasureFormula;
import org.spillover.core.model.MeasureFormula.Scope;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.IndexedParameter;
import org.spillover.core.model.bind.Vocabulary;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.valuation.ReportedMeasure;

/** Turns one measure's formula into a function of a row of results. */
final class MeasureFormulaReader {
    private static final Map<String, UnaryOperator<Scope>> VIEWS =
            Map.of("baseline", Scope::baseline, "all", Scope::all, "first_year", Scope::firstYear);

    /** A function's body repeats its arguments, so a short formula of nested calls can stand for a vast one. */
    private static final int MOST_OPERATIONS = 100_000;

    private static final int MOST_DEPTH = 500;

    /** An argument as written, with the arguments that its own names refer to. */
    private record Argument(Expression value, Map<String, Argument> outer) {}

    private final Node node;
    private final List<Measure> above;
    private final Set<String> unreadable;
    private final Vocabulary vocabulary;
    private final Timeline timeline;
    /** The arguments of the built-in function whose body is being read. */
    private Map<String, Argument> arguments = Map.of();

    /** Whether a short form has been replaced by its meaning, which the parser's limits no longer bound. */
    private boolean spelledOut;

    private int operations;
    private int depth;

    private boolean usesBaseline;

    MeasureFormulaReader(
            Node node, List<Measure> above, Set<String> unreadable, Vocabulary vocabulary, Timeline timeline) {
        this.node = node;
        this.above = above;
        this.unreadable = unreadable;
        this.vocabulary = vocabulary;
        this.timeline = timeline;
    }

    MeasureFormula read(Expression parsed) {
        ToDoubleFunction<Scope> value = compile(parsed);
        return new MeasureFormula(node.text(), value, usesBaseline);
    }

    private ToDoubleFunction<Scope> compile(Expression expression) {
        depth++;
        if (spelledOut && (++operations > MOST_OPERATIONS || depth > MOST_DEPTH)) {
            throw node.error("This formula is too large. Give its parts to measures of their own.");
        }
        ToDoubleFunction<Scope> value = dispatch(expression);
        depth--;
        return value;
    }

    private ToDoubleFunction<Scope> dispatch(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return scope -> literal.value();
        }
        if (expression instanceof Expression.Name name) {
            Argument argument = arguments.get(name.text());
            return argument == null ? name(name.text()) : within(argument.outer(), argument.value());
        }
        if (expression instanceof Expression.Apply apply) {
            return apply(apply.operation(), apply.operands());
        }
        if (expression instanceof Expression.Call call && call.options().isEmpty()) {
            return call(call.function(), call.arguments());
        }
        if (expression instanceof Expression.In in) {
            return compile(in.choices().items().stream()
                    .map(choice -> applied(Operation.EQUAL, in.value(), choice))
                    .reduce((a, b) -> applied(Operation.OR, a, b))
                    .orElseThrow());
        }
        throw node.error("A measure's formula takes no lists, keys or named arguments.");
    }

    private ToDoubleFunction<Scope> name(String name) {
        for (Measure measure : above) {
            if (measure.name().equals(name)) {
                usesBaseline |=
                        measure.formula().map(MeasureFormula::usesBaseline).orElse(false);
                return scope -> scope.measure(measure.index());
            }
        }
        if (name.equals(ReportedMeasure.TOTAL_COST)) {
            return Scope::totalCost;
        }
        if (name.equals("true") || name.equals("false")) {
            double truth = name.equals("true") ? 1 : 0;
            return scope -> truth;
        }
        if (name.equals("cycle_length")) {
            if (!timeline.isEven()) {
                throw node.error("This needs the cycle's length, but a total spans cycles of several lengths.");
            }
            return scope -> timeline.cycleYears();
        }
        if (name.equals("year")) {
            return Scope::year;
        }
        if (name.equals("calendar_year")) {
            int before = timeline.calendarYear(0).orElseThrow(() -> Clocks.noCalendar(node.place()));
            return scope -> before + scope.year();
        }
        Optional<Parameter> parameter = vocabulary.parameter(name).map(IndexedParameter::parameter);
        if (parameter.isPresent() && parameter.get().keys().isEmpty()) {
            int input = parameter.get().inputs().get(0).index();
            return scope -> scope.input(input);
        }
        if (unreadable.contains(name)) {
            throw Problems.alreadyReported();
        }
        throw node.error("'" + name + "' is neither a measure above this one nor a parameter without keys."
                + Suggestion.nearest(name, above.stream().map(Measure::name).toList()));
    }

    private ToDoubleFunction<Scope> call(String function, List<Expression> given) {
        UnaryOperator<Scope> view = VIEWS.get(function);
        if (view != null) {
            Calls.requireArity(function, given.size(), 1, 1, node.place());
            usesBaseline |= function.equals("baseline");
            ToDoubleFunction<Scope> inner = compile(given.get(0));
            return scope -> inner.applyAsDouble(view.apply(scope));
        }
        if (function.equals("case")) {
            Calls.requireCases(given.size(), node.place());
            Expression chosen = given.get(given.size() - 1);
            for (int condition = given.size() - 3; condition >= 0; condition -= 2) {
                chosen = applied(Operation.IF, given.get(condition), given.get(condition + 1), chosen);
            }
            return compile(chosen);
        }
        Operation operation = Operation.function(function).orElse(null);
        if ((operation == Operation.MIN || operation == Operation.MAX) && given.size() != 2) {
            Calls.requireArity(function, given.size(), 2, Calls.ANY, node.place());
            return compile(
                    given.stream().reduce((a, b) -> applied(operation, a, b)).orElseThrow());
        }
        if (operation != null) {
            Calls.requireArity(function, given.size(), operation.arity(), operation.arity(), node.place());
            return apply(operation, given);
        }
        return defined(function, Definition.named(function).orElseThrow(() -> unknown(function)), given);
    }

    private ToDoubleFunction<Scope> defined(String function, Definition definition, List<Expression> given) {
        List<String> names = definition.parameters();
        Calls.requireArity(function, given.size(), definition.leastArguments(), names.size(), node.place());
        spelledOut = true;
        Map<String, Argument> values = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Expression value = i < given.size() ? given.get(i) : new Expression.Name("cycle_length", false);
            values.put(names.get(i), new Argument(value, arguments));
            // A body need not use every argument, and each must be sound.
            compile(value);
        }
        return within(values, definition.body());
    }

    private ToDoubleFunction<Scope> within(Map<String, Argument> inner, Expression expression) {
        Map<String, Argument> outer = arguments;
        arguments = inner;
        ToDoubleFunction<Scope> value = compile(expression);
        arguments = outer;
        return value;
    }

    private BadInputException unknown(String function) {
        if (Calls.OF_PEOPLE.contains(function)) {
            return node.error(function + "(...) works on people and their dimensions, and a formula sees only totals."
                    + " Use it in a measure of its own, and name that here.");
        }
        return node.error(Suggestion.unknown(
                "function",
                function,
                Stream.of(VIEWS.keySet(), Set.of("case"), Operation.functionNames(), Definition.names())
                        .flatMap(Set::stream)
                        .sorted()
                        .toList()));
    }

    private Expression applied(Operation operation, Expression... operands) {
        spelledOut = true;
        return new Expression.Apply(operation, List.of(operands));
    }

    private ToDoubleFunction<Scope> apply(Operation operation, List<Expression> operands) {
        ToDoubleFunction<Scope> a = compile(operands.get(0));
        ToDoubleFunction<Scope> b = operands.size() > 1 ? compile(operands.get(1)) : scope -> 0;
        ToDoubleFunction<Scope> c = operands.size() > 2 ? compile(operands.get(2)) : scope -> 0;
        return scope -> operation.apply(a.applyAsDouble(scope), b.applyAsDouble(scope), c.applyAsDouble(scope));
    }
}
