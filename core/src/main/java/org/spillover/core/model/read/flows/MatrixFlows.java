package org.spillover.core.model.read.flows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.State;
import org.spillover.core.model.bind.IndexedParameter;
import org.spillover.core.model.bind.Vocabulary;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.Parameter;

/**
 * Spells out a step's {@code matrix} as the flows that it stands for: one for each entry off the diagonal. Those whom
 * they leave stay, so a study can change one entry and the row still sums to 1.
 */
public final class MatrixFlows {
    private static final double EXACT = 1e-6;
    /** What rounding a printed row to two places can account for. */
    private static final double PRINTED = 0.02;

    /** A parameter whose last two keys are the state before and the state after. */
    private record Matrix(Node name, IndexedParameter values, Key rows, Key columns) {
        List<String> levels() {
            return rows.levels().stream().map(Key.Band::label).toList();
        }

        String entry(int row, int column) {
            return name.text() + "[" + rows.name() + ": " + quoted(row) + ", " + columns.name() + ": " + quoted(column)
                    + "]";
        }

        String quoted(int level) {
            String label = levels().get(level);
            String quote = label.contains("'") ? "\"" : "'";
            return rows.named() ? quote + label + quote : label;
        }
    }

    private final Compartments compartments;
    private final Vocabulary vocabulary;
    private final Problems warnings;
    private final Set<Integer> diagonals = new HashSet<>();

    public MatrixFlows(Compartments compartments, Vocabulary vocabulary, Problems warnings) {
        this.compartments = compartments;
        this.vocabulary = vocabulary;
        this.warnings = warnings;
    }

    /** The inputs that the matrices so far have on their diagonals. */
    public Set<Integer> diagonals() {
        return diagonals;
    }

    List<Node> flowsOf(Node name) {
        Matrix matrix = matrix(name);
        for (Input input : matrix.values().parameter().inputs()) {
            List<String> labels = input.labels();
            String last = labels.get(labels.size() - 1);
            if (labels.size() > 1 && matrix.levels().contains(last) && last.equals(labels.get(labels.size() - 2))) {
                diagonals.add(input.index());
            }
        }
        Optional<Dimension> within = compartments
                .findDimension(matrix.rows().name())
                .filter(dimension -> !statesWith(dimension).isEmpty());
        List<String> levels = matrix.levels();
        List<Node> flows = new ArrayList<>();
        Problems faults = new Problems();
        for (int row = 0; row < levels.size(); row++) {
            boolean absorbing = within.isEmpty() && state(levels.get(row), name).absorbing();
            List<double[]> stated = stated(matrix, row);
            checkRow(matrix, row, stated, absorbing, faults);
            for (int column = 0; column < levels.size() && !absorbing; column++) {
                int to = column;
                if (column != row && stated.stream().anyMatch(values -> !Double.isNaN(values[to]))) {
                    flows.add(flow(matrix, row, column, within));
                }
            }
        }
        faults.throwIfAny();
        return flows;
    }

    private Matrix matrix(Node name) {
        if (vocabulary.isFormula(name.text())) {
            throw name.error(
                    "'" + name.text() + "' is a formula, but a 'matrix' is a parameter. To scale its entries, write"
                            + " them as flows, such as \"probability: ratio * chance[from: well, to: sick]\". For a matrix for"
                            + " each therapy, write 'by: [therapy, from]'.");
        }
        IndexedParameter values = vocabulary
                .parameter(name.text())
                .orElseThrow(() -> name.error(Suggestion.unknown(
                        "parameter",
                        name.text(),
                        vocabulary.parameters().stream().map(Parameter::name).toList())));
        List<Key> keys = values.keys();
        int count = keys.size();
        if (count < 2
                || keys.get(count - 1).levels().isEmpty()
                || !keys.get(count - 1).levels().equals(keys.get(count - 2).levels())) {
            throw name.error("'" + name.text() + "' is no square matrix: its last two keys must have the same levels."
                    + " For a table of states, write {table: FILE, by: from, across: to}.");
        }
        return new Matrix(name, values, keys.get(count - 2), keys.get(count - 1));
    }

    private State state(String level, Node name) {
        return compartments.states().stream()
                .filter(state -> state.name().equals(level))
                .findAny()
                .orElseThrow(() -> name.error("The row '" + level + "' of '" + name.text()
                        + "' is neither a state nor a level of a dimension that people have."));
    }

    private List<String> statesWith(Dimension dimension) {
        return compartments.states().stream()
                .filter(state -> !state.absorbing() && state.dimensions().contains(dimension))
                .map(State::name)
                .toList();
    }

    /** A row's values in each of the matrices that the other keys tell apart; NaN where there is no entry. */
    private static List<double[]> stated(Matrix matrix, int row) {
        List<Input> inputs = matrix.values().parameter().inputs();
        List<Key> keys = matrix.values().keys();
        int others = keys.size() - 2;
        List<List<Double>> starts = inputs.stream()
                .filter(input -> input.labels().size() == keys.size())
                .map(input -> input.labels().subList(0, others))
                .distinct()
                .map(labels -> IntStream.range(0, others)
                        .mapToObj(key -> keys.get(key)
                                .band(labels.get(key), matrix.name().place())
                                .from())
                        .toList())
                .toList();
        return starts.stream()
                .map(start -> matrix.columns().levels().stream()
                        .map(column -> Stream.concat(
                                start.stream(),
                                Stream.of(matrix.rows().levels().get(row).from(), column.from())))
                        .mapToInt(at -> matrix.values()
                                .index()
                                .inputAt(at.mapToDouble(Double::doubleValue).toArray()))
                        .mapToDouble(input -> input == EntryIndex.NONE
                                ? Double.NaN
                                : inputs.get(input - inputs.get(0).index()).value())
                        .toArray())
                .toList();
    }

    private void checkRow(Matrix matrix, int row, List<double[]> stated, boolean absorbing, Problems faults) {
        Place place = matrix.name().place();
        String which = "The row '" + matrix.levels().get(row) + "' of '"
                + matrix.name().text() + "'";
        for (double[] values : stated) {
            double leaving = IntStream.range(0, values.length)
                    .filter(column -> column != row && !Double.isNaN(values[column]))
                    .mapToDouble(column -> values[column])
                    .sum();
            double sum = leaving + values[row];
            String sums = which + " sums to " + Numbers.format(Math.rint(sum * 1e9) / 1e9);
            if (absorbing) {
                if (leaving != 0) {
                    faults.add(place, which + " leads out of an absorbing state.");
                }
            } else if (Math.abs(sum - 1) > PRINTED) {
                faults.add(place, sums + ", not to 1. Each row is the state before, and each column the state after.");
            } else if (Math.abs(sum - 1) > EXACT) {
                warnings.add(place, sums + ". Those who stay make up the difference.");
            }
        }
    }

    private Node flow(Matrix matrix, int row, int column, Optional<Dimension> within) {
        Place place = matrix.name().place();
        List<String> levels = matrix.levels();
        Node.Mapping flow = Node.Mapping.empty(place)
                .with("label", levels.get(row) + " to " + levels.get(column))
                .with("probability", matrix.entry(row, column));
        if (within.isEmpty()) {
            return flow.with("from", levels.get(row)).with("to", levels.get(column));
        }
        Dimension dimension = within.get();
        List<Node> states = statesWith(dimension).stream()
                .<Node>map(state -> new Node.Scalar(state, place))
                .toList();
        return flow.with("from", new Node.Sequence(states, place))
                .with("where", dimension.name() + " == " + matrix.quoted(row))
                .with("set", Node.Mapping.empty(place).with(dimension.name(), matrix.quoted(column)));
    }
}
