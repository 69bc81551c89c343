package org.spillover.benchmarks.byhand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;

/** Spreads a run's inputs into dense arrays, so that the loop keeps no copy of the model's numbers. */
final class Lookup {
    private static final int NO_ENTRY = -1;

    private final Map<String, int[]> positions = new HashMap<>();
    private final Map<String, List<String>> levels = new HashMap<>();

    Lookup(Model model) {
        for (Dimension dimension : model.dimensions()) {
            levels.put(dimension.name(), dimension.levels());
        }
        for (Parameter parameter : model.parameters()) {
            positions.put(parameter.name(), positions(parameter));
        }
    }

    /** A parameter's values over its keys, the last fastest; 0 where it has no entry. */
    double[] all(String name, double[] inputs) {
        int[] at = positions.get(name);
        if (at == null) {
            throw new IllegalStateException("payer-spillover no longer has the parameter " + name);
        }
        double[] values = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            values[i] = at[i] == NO_ENTRY ? 0 : inputs[at[i]];
        }
        return values;
    }

    double one(String name, double[] inputs) {
        return all(name, inputs)[0];
    }

    private int[] positions(Parameter parameter) {
        List<List<String>> keys = parameter.keys().stream()
                .map(key -> levels.getOrDefault(key, List.of()))
                .toList();
        int[] at = new int[keys.stream().mapToInt(List::size).reduce(1, Math::multiplyExact)];
        for (int cell = 0; cell < at.length; cell++) {
            at[cell] = NO_ENTRY;
            for (Input input : parameter.inputs()) {
                if (covers(input, keys, cell)) {
                    at[cell] = input.index();
                }
            }
        }
        return at;
    }

    private static boolean covers(Input input, List<List<String>> keys, int cell) {
        int rest = cell;
        for (int key = keys.size() - 1; key >= 0; key--) {
            List<String> levels = keys.get(key);
            int level = rest % levels.size();
            rest /= levels.size();
            String[] ends = input.labels().get(key).split("\\.\\.|-");
            boolean within = levels.indexOf(ends[0]) <= level && level <= levels.indexOf(ends[ends.length - 1]);
            if (!within && !ends[0].equals("any")) {
                return false;
            }
        }
        return true;
    }
}
