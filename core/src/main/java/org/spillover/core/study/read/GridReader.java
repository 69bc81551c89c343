package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.EvenSteps;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.study.design.Settings;

/** Reads {@code grid} and {@code levers}. An axis is a list, {@code {from, to, steps}}, or {@code each} for all of a parameter's choices. */
public record GridReader(Model model, Problems problems, Problems warnings) {

    Grid read(Node.Mapping file) {
        List<Grid.Axis> axes = new ArrayList<>(axes(file, "grid"));
        axes(file, "levers").forEach(axis -> axes.add(axis.asLever()));
        for (int later = 1; later < axes.size(); later++) {
            NamedInputs target = axes.get(later).target();
            axes.subList(0, later).forEach(axis -> problems.check(() -> new Grid(List.of(axis)).refuse(target)));
        }
        return of(
                axes, file.get("levers").or(() -> file.get("grid")).orElse(file).place());
    }

    private List<Grid.Axis> axes(Node.Mapping file, String key) {
        List<Grid.Axis> axes = new ArrayList<>();
        for (Node.Entry entry : problems.attempt(() -> file.entriesOf(key)).orElse(List.of())) {
            problems.check(() -> axes.add(axis(NamedInputs.of(model, entry.key(), warnings), entry.value())));
        }
        return axes;
    }

    /** Refuses what the scenarios set as well, and gives levers a scenario to act on if there is only the baseline. */
    Scenarios reconcile(Grid grid, Scenarios scenarios) {
        Grid forBaseline = grid.withoutLevers();
        refuse(forBaseline, scenarios.shared());
        for (int scenario = 0; scenario < scenarios.names().size(); scenario++) {
            refuse(
                    scenario == scenarios.baseline() ? forBaseline : grid,
                    scenarios.own().get(scenario));
        }
        return scenarios.names().size() == 1 && !grid.levers().isEmpty() ? scenarios.withCopyOfBaseline() : scenarios;
    }

    private void refuse(Grid grid, Settings settings) {
        if (!grid.axes().isEmpty()) {
            settings.targets().forEach(target -> problems.check(() -> grid.refuse(target)));
        }
    }

    public static Grid of(List<Grid.Axis> axes, Place place) {
        double points = axes.stream().mapToDouble(Grid.Axis::size).reduce(1, (a, b) -> a * b);
        checkCount(points, place);
        return new Grid(axes);
    }

    public Grid.Axis axis(NamedInputs target, Node written) {
        if (written instanceof Node.Mapping span) {
            return evenlySpaced(target, span.allowOnly(problems, "from", "to", "steps"));
        }
        ValueRange range = target.range();
        if (written instanceof Node.Scalar word
                && word.value().equals("each")
                && !range.choices().contains("each")) {
            return switch (range.kind()) {
                case CHOICE -> axisOf(target, range.choices().size(), position -> position);
                case SWITCH -> axisOf(target, 2, position -> position);
                case NUMBER ->
                    throw word.error("'each' is for choices, but '" + target.name()
                            + "' is a number. List its values, or give {from, to, steps}.");
            };
        }
        return listed(target, written);
    }

    private Grid.Axis listed(NamedInputs target, Node written) {
        List<Node> items = written.items();
        if (items.isEmpty()) {
            throw written.error("'" + target.name() + "' needs at least one value.");
        }
        double[] values = new double[items.size()];
        Set<Double> seen = new HashSet<>();
        for (int position = 0; position < values.length; position++) {
            Node item = items.get(position);
            values[position] = problems.attempt(() -> target.parse(item)).orElse(Double.NaN);
            if (!Double.isNaN(values[position]) && !seen.add(values[position])) {
                problems.add(
                        item.place(), "'" + item.text() + "' is repeated among the values of " + target.name() + ".");
            }
        }
        return axisOf(target, values.length, position -> values[position]);
    }

    private Grid.Axis evenlySpaced(NamedInputs target, Node.Mapping span) {
        if (target.range().kind() != ValueRange.Kind.NUMBER) {
            throw span.error("'" + target.name() + "' is not a number. List its values, or write 'each'.");
        }
        double from = target.parse(span.require("from"));
        double to = target.parse(span.require("to"));
        if (from == to) {
            throw span.error("'from' and 'to' are equal. For a single value, use 'set'.");
        }
        double count =
                target.continuous() || span.has("steps") ? span.require("steps").number() : Math.abs(to - from) + 1;
        if (count < 2 || count != Math.rint(count)) {
            throw span.require("steps")
                    .error("'steps' counts the values, both ends included, so it is a whole number from 2.");
        }
        checkCount(count, span.place());
        int gaps = (int) count - 1;
        if (!target.continuous() && (to - from) % gaps != 0) {
            throw span.error("'" + target.name() + "' takes whole numbers, but these steps are "
                    + Numbers.format(Math.abs(to - from) / gaps) + " apart.");
        }
        return axisOf(target, gaps + 1, new EvenSteps(from, to, gaps + 1));
    }

    private Grid.Axis axisOf(NamedInputs target, int size, IntToDoubleFunction values) {

        return new Grid.Axis(model.parameterOf(target.inputs().get(0)), target, size, values);
    }

    /** Grid points and draws are indexed by {@code int}, however far the limit on runs is raised. */
    static void checkCount(double count, Place place) {
        Limit.RUNS.check(count, place);
        if (count > Integer.MAX_VALUE) {
            throw place.error("A study holds at most " + Integer.MAX_VALUE + " grid points, and as many draws.");
        }
    }
}
