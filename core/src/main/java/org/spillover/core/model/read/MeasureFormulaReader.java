package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Measure;
import org.spillover.core.model.MeasureFormula;
import org.spillover.core.model.MeasureFormula.Scope;
import org.spillover.core.model.Parameter;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.IndexedParameter;
import org.spillover.core.model.bind.Vocabulary;

/** Turns one measure's formula into a function of a row of results. */
final class MeasureFormulaReader {
    private static final Map<String, UnaryOperator<Scope>> VIEWS =
            Map.of("baseline", Scope::baseline, "all", Scope::all, "first_year", Scope::firstYear);

    private final Node node;
    private final List<Measure> above;
    private final Vocabulary vocabulary;
    private final Timeline timeline;
    private boolean usesBaseline;

    MeasureFormulaReader(Node node, List<Measure> above, Vocabulary vocabulary, Timeline timeline) {
        this.node = node;
        this.above = above;
        this.vocabulary = vocabulary;
        this.timeline = timeline;
    }

    MeasureFormula read(Expression parsed) {
        ToDoubleFunction<Scope> value = compile(parsed);
        return new MeasureFormula(node.text(), value, usesBaseline);
    }

    private ToDoubleFunction<Scope> compile(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return scope -> literal.value();
        }
        if (expression instanceof Expression.Name name) {
            return name(name.text());
        }
        if (expression instanceof Expression.Apply apply) {
            return apply(apply.operation(), apply.operands());
        }
        if (expression instanceof Expression.Call call && call.options().isEmpty()) {
            return call(call.function(), call.arguments());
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
        if (name.equals(MeasureReader.TOTAL_COST)) {
            return Scope::totalCost;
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
        throw node.error("'" + name + "' is neither a measure above this one nor a parameter without keys."
                + Suggestion.nearest(name, above.stream().map(Measure::name).toList()));
    }

    private ToDoubleFunction<Scope> call(String function, List<Expression> arguments) {
        UnaryOperator<Scope> view = VIEWS.get(function);
        if (view != null) {
            Calls.requireArity(function, arguments.size(), 1, 1, node.place());
            usesBaseline |= function.equals("baseline");
            ToDoubleFunction<Scope> inner = compile(arguments.get(0));
            return scope -> inner.applyAsDouble(view.apply(scope));
        }
        Operation operation = Operation.function(function).orElseThrow(() -> {
            List<String> known = new ArrayList<>(VIEWS.keySet());
            known.addAll(Operation.functionNames());
            return node.error(Suggestion.unknown(
                    "function", function, known.stream().sorted().toList()));
        });
        Calls.requireArity(function, arguments.size(), operation.arity(), operation.arity(), node.place());
        return apply(operation, arguments);
    }

    private ToDoubleFunction<Scope> apply(Operation operation, List<Expression> operands) {
        ToDoubleFunction<Scope> a = compile(operands.get(0));
        ToDoubleFunction<Scope> b = operands.size() > 1 ? compile(operands.get(1)) : scope -> 0;
        ToDoubleFunction<Scope> c = operands.size() > 2 ? compile(operands.get(2)) : scope -> 0;
        return scope -> operation.apply(a.applyAsDouble(scope), b.applyAsDouble(scope), c.applyAsDouble(scope));
    }
}
