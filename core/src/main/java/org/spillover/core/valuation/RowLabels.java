package org.spillover.core.valuation;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.spillover.core.trace.Axis;

/**
 * Every combination of some axes' levels, with the last axis changing fastest. A row is worked out when it is asked
 * for, and found without a search, since there may be one for each payer in each county.
 */
public final class RowLabels extends AbstractList<List<String>> implements RandomAccess {
    private final List<Axis> axes;
    private final List<Map<String, Integer>> positions;
    private final int size;

    public RowLabels(List<Axis> axes) {
        this.axes = axes;
        this.positions = axes.stream().map(RowLabels::positionsOf).toList();
        this.size = axes.stream().mapToInt(axis -> axis.levels().size()).reduce(1, Math::multiplyExact);
    }

    private static Map<String, Integer> positionsOf(Axis axis) {
        Map<String, Integer> positions = new HashMap<>();
        axis.levels().forEach(level -> positions.put(level, positions.size()));
        return positions;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<String> get(int row) {
        String[] chosen = new String[axes.size()];
        int rest = Objects.checkIndex(row, size);
        for (int axis = chosen.length - 1; axis >= 0; axis--) {
            List<String> levels = axes.get(axis).levels();
            chosen[axis] = levels.get(rest % levels.size());
            rest /= levels.size();
        }
        return List.of(chosen);
    }

    @Override
    public int indexOf(Object label) {
        if (!(label instanceof List<?> levels) || levels.size() != axes.size()) {
            return -1;
        }
        int row = 0;
        for (int axis = 0; axis < levels.size(); axis++) {
            Integer position = positions.get(axis).get(levels.get(axis));
            if (position == null) {
                return -1;
            }
            row = row * positions.get(axis).size() + position;
        }
        return row;
    }
}
