package org.spillover.core.model.parameter;

import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Words;

/** The values that a parameter may take. Every value is held as a double: a choice as its position, a switch as 0 or 1. */
public record ValueRange(Kind kind, double min, double max, boolean whole, List<String> choices) {
    public enum Kind {
        NUMBER,
        CHOICE,
        SWITCH
    }

    public static final ValueRange SWITCH = new ValueRange(Kind.SWITCH, 0, 1, true, List.of());

    public ValueRange {
        choices = List.copyOf(choices);
    }

    public static ValueRange numbers(double min, double max, boolean whole) {
        return new ValueRange(Kind.NUMBER, min, max, whole, List.of());
    }

    public static ValueRange oneOf(List<String> choices) {
        return new ValueRange(Kind.CHOICE, 0, choices.size() - 1, true, choices);
    }

    /** Reads a value for the input called {@code name}, and refuses one outside the range. */
    public double parse(String name, Node node) {
        return switch (kind) {
            case SWITCH -> node.bool() ? 1 : 0;
            case CHOICE -> Words.require("choice for " + name, node.text(), choices, node.place());
            case NUMBER -> checked(name, node.number(), node.place());
        };
    }

    public double checked(String name, double value, Place place) {
        if (!admits(value)) {
            throw place.error(name + " must be " + this + ", but is " + Numbers.format(value) + ".");
        }
        return value;
    }

    /** Whether every number between two permitted values is permitted too. */
    public boolean continuous() {
        return kind == Kind.NUMBER && !whole;
    }

    public boolean admits(double value) {
        return Double.isFinite(value) && value >= min && value <= max && (!whole || value == Math.rint(value));
    }

    /** The value as a user would write it. */
    public String format(double value) {
        return switch (kind) {
            case SWITCH -> String.valueOf(value != 0);
            case CHOICE -> choices.get((int) value);
            case NUMBER -> Numbers.format(value);
        };
    }

    /** The value as a table holds it: a Double, a Boolean, or a choice's name. */
    public Object cell(double value) {
        return switch (kind) {
            case NUMBER -> Double.valueOf(value);
            case SWITCH -> Boolean.valueOf(value != 0);
            case CHOICE -> format(value);
        };
    }

    /** The range in words, such as "a number from 0 to 1". */
    @Override
    public String toString() {
        if (kind != Kind.NUMBER) {
            return kind == Kind.SWITCH ? "true or false" : "one of " + String.join(", ", choices);
        }
        String number = whole ? "a whole number" : "a number";
        if (Double.isFinite(min) && Double.isFinite(max)) {
            return number + " from " + format(min) + " to " + format(max);
        }
        if (Double.isFinite(min)) {
            return number + " of " + format(min) + " or more";
        }
        return Double.isFinite(max) ? number + " of " + format(max) + " or less" : number;
    }
}
