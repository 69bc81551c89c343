package org.spillover.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.model.parameter.Key;

/** A way in which people differ: named levels in order, or rising whole numbers. Compared by identity. */
public final class Dimension {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,8}");

    private final int index;
    private final String name;
    private final List<String> levels;
    private final boolean numeric;
    private final int[] values;
    private final OptionalInt defaultLevel;

    public Dimension(int index, String name, List<String> levels, OptionalInt defaultLevel) {
        this.index = index;
        this.name = name;
        this.levels = List.copyOf(levels);
        this.numeric = levels.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())
                && IntStream.range(1, levels.size())
                        .allMatch(i -> Integer.parseInt(levels.get(i - 1)) < Integer.parseInt(levels.get(i)));
        this.values = numeric
                ? levels.stream().mapToInt(Integer::parseInt).toArray()
                : IntStream.range(0, levels.size()).toArray();
        this.defaultLevel = defaultLevel;
    }

    /** Its position among the model's dimensions. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public List<String> levels() {
        return levels;
    }

    public int size() {
        return levels.size();
    }

    public boolean numeric() {
        return numeric;
    }

    /** What a level is in an expression: the number itself, or a named level's position. */
    public int valueOf(int level) {
        return values[level];
    }

    /** The reverse of {@link #valueOf}; negative if no level has this value. */
    public int levelOf(double value) {
        // Most dimensions count up in ones, and the engine asks this for every cell that a flow scatters.
        int counted = (int) value - values[0];
        if (counted >= 0 && counted < values.length && values[counted] == value) {
            return counted;
        }
        return value == Math.rint(value) ? Arrays.binarySearch(values, (int) value) : -1;
    }

    /** The names that its values go by in expressions; none if they are numbers. */
    public List<String> names() {
        return numeric ? List.of() : levels;
    }

    /** For looking a parameter's entries up by it. */
    public Key key() {
        return Key.of(name, !numeric, levels, this::valueOf);
    }

    public OptionalInt defaultLevel() {
        return defaultLevel;
    }

    @Override
    public String toString() {
        return name;
    }
}
