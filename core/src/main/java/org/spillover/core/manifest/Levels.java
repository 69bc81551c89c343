package org.spillover.core.manifest;

import java.util.List;
import org.spillover.core.trace.Axis;

/** One way in which stored numbers are split: by payer, or by a dimension of the report's breakdown. */
public record Levels(String name, List<String> levels) {
    static List<Levels> of(List<Axis> axes) {
        return axes.stream().map(axis -> new Levels(axis.name(), axis.levels())).toList();
    }

    static long combinations(List<Levels> axes) {
        return axes.stream().mapToLong(axis -> axis.levels().size()).reduce(1, Math::multiplyExact);
    }

    /** One combination's level on each axis. The last axis changes fastest. */
    static List<String> at(List<Levels> axes, int combination) {
        String[] chosen = new String[axes.size()];
        int rest = combination;
        for (int axis = chosen.length - 1; axis >= 0; axis--) {
            List<String> levels = axes.get(axis).levels();
            chosen[axis] = levels.get(rest % levels.size());
            rest /= levels.size();
        }
        return List.of(chosen);
    }
}
