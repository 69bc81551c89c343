package org.spillover.core.study.design;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.ValueRange;

/**
 * Every combination of some parameters' values. Points count from 0, with the last axis changing fastest. A study
 * without a grid has no axes and one point.
 */
public final class Grid {
    public static final Grid NONE = new Grid(List.of());

    /** One parameter and its values, which are worked out when asked for. */
    public static final class Axis {
        private final Parameter parameter;
        private final NamedInputs target;
        private final int size;
        private final IntToDoubleFunction values;
        private final boolean lever;

        public Axis(Parameter parameter, NamedInputs target, int size, IntToDoubleFunction values) {
            this(parameter, target, size, values, false);
        }

        private Axis(Parameter parameter, NamedInputs target, int size, IntToDoubleFunction values, boolean lever) {
            this.lever = lever;
            this.parameter = parameter;
            this.target = target;
            this.size = size;
            this.values = values;
        }

        public Axis asLever() {
            return new Axis(parameter, target, size, values, true);
        }

        /** Whether it is one of the study's {@code levers}, which leave the baseline as it is. */
        public boolean lever() {
            return lever;
        }

        /** As the study writes it, such as {@code treat_from.private}. */
        public String name() {
            return target.name();
        }

        /** The parameter that the name, or its beginning, stands for. */
        public Parameter parameter() {
            return parameter;
        }

        public ValueRange range() {
            return target.range();
        }

        public int size() {
            return size;
        }

        /** The value as the engine takes it; for a choice, its position among the parameter's choices. */
        public double value(int position) {
            return values.applyAsDouble(Objects.checkIndex(position, size));
        }

        /** Whether the first and last value and the size say what all the others are. */
        public boolean evenlySpaced() {
            return values instanceof EvenSteps;
        }

        /** The value as a study would write it. */
        public String label(int position) {
            return range().format(value(position));
        }

        /** The value for a table: a {@code Double}, a {@code Boolean}, or a choice's name. */
        public Object cell(int position) {
            return range().cell(value(position));
        }

        /** The model's own value in the same form; that of the first entry, if the axis sets several. */
        public Object modelCell() {
            return range().cell(target.inputs().get(0).value());
        }

        /** The choices that {@code or} adds to a dimension's levels, such as the nation to its states. */
        public List<String> apart(Model model) {
            List<String> choices = range().choices();
            int levels = model.dimensions().stream()
                    .map(Dimension::levels)
                    .filter(own -> own.size() <= choices.size() && own.equals(choices.subList(0, own.size())))
                    .mapToInt(List::size)
                    .max()
                    .orElse(choices.size());
            return choices.subList(levels, choices.size());
        }

        public NamedInputs target() {
            return target;
        }
    }

    private final List<Axis> axes;
    private final int[] strides;
    private final int points;

    public Grid(List<Axis> axes) {
        this.axes = List.copyOf(axes);
        this.strides = new int[axes.size()];
        int stride = 1;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride = Math.multiplyExact(stride, axes.get(axis).size());
        }
        this.points = stride;
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<String> names() {
        return axes.stream().map(Axis::name).toList();
    }

    public int points() {
        return points;
    }

    /** Which of an axis's values a point has. */
    public int position(int point, int axis) {
        return Objects.checkIndex(point, points)
                / strides[axis]
                % axes.get(axis).size();
    }

    public double value(int point, int axis) {
        return axes.get(axis).value(position(point, axis));
    }

    public String label(int point, int axis) {
        return axes.get(axis).label(position(point, axis));
    }

    /** The point with these positions, one for each axis. */
    public int pointAt(int... positions) {
        if (positions.length != axes.size()) {
            throw new IllegalArgumentException("The grid has " + axes.size() + " axes, not " + positions.length);
        }
        int point = 0;
        for (int axis = 0; axis < positions.length; axis++) {
            point += strides[axis]
                    * Objects.checkIndex(positions[axis], axes.get(axis).size());
        }
        return point;
    }

    public void applyTo(int point, boolean baseline, double[] values) {
        for (int axis = 0; axis < axes.size(); axis++) {
            if (!baseline || !axes.get(axis).lever()) {
                axes.get(axis).target().assign(value(point, axis), values);
            }
        }
    }

    public List<NamedInputs> targets() {
        return axes.stream().map(Axis::target).toList();
    }

    /** The axes that move the baseline too. */
    public Grid withoutLevers() {
        return new Grid(axes.stream().filter(axis -> !axis.lever()).toList());
    }

    /** The first of the points that differ from this one only on the axes that move. */
    public int firstAlong(int point, IntPredicate moves) {
        return pointAt(IntStream.range(0, axes.size())
                .map(axis -> moves.test(axis) ? 0 : position(point, axis))
                .toArray());
    }

    public List<NamedInputs> levers() {
        return axes.stream().filter(Axis::lever).map(Axis::target).toList();
    }

    /** Refuses a name that stands elsewhere in the study for an input that the grid sets. */
    public void refuse(NamedInputs elsewhere) {
        for (Axis axis : axes) {
            if (axis.target().indexes().intersects(elsewhere.indexes())) {
                throw elsewhere
                        .place()
                        .error("'" + elsewhere.name() + "' is also set by the "
                                + (axis.lever() ? "lever '" : "grid's '") + axis.name() + "' on line "
                                + axis.target().place().line() + ". Keep it in one place.");
            }
        }
    }
}
