package org.spillover.core.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spillover.core.analysis.information.DrawnInputs;
import org.spillover.core.analysis.information.InformationReader;
import org.spillover.core.analysis.information.Trial;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.input.sheet.Sheet.Cell;

/** The inputs behind a sample: those columns of numbers that hold one value for each draw, and differ between draws. */
final class SampleInputs implements DrawnInputs, InformationReader.Names {
    private final List<String> names = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    /**
     * @param candidates the columns that may be inputs
     * @param rowsByDraw the sheet's rows for each draw, in the order of the costs
     */
    SampleInputs(Sheet sheet, List<Integer> candidates, List<List<List<Cell>>> rowsByDraw) {
        Problems problems = new Problems();
        for (int column : candidates) {
            if (rowsByDraw.stream().anyMatch(rows -> isNumber(rows.get(0).get(column)))
                    && rowsByDraw.stream().allMatch(rows -> agree(rows, column))) {
                problems.check(() -> add(
                        sheet.header().get(column),
                        rowsByDraw.stream()
                                .mapToDouble(rows -> rows.get(0).get(column).number())
                                .toArray()));
            }
        }
        problems.throwIfAny();
        if (names.isEmpty()) {
            throw Place.of(sheet.file())
                    .error(
                            "The value of information needs the inputs, and no column here holds one number for each draw."
                                    + " Add their columns, or give their file with --inputs.");
        }
    }

    private static boolean isNumber(Cell cell) {
        return !cell.isEmpty() && Numbers.parse(cell.node().value()).isPresent();
    }

    private static boolean agree(List<List<Cell>> rows, int column) {
        String first = rows.get(0).get(column).text();
        return rows.stream().allMatch(row -> row.get(column).text().equals(first));
    }

    private void add(Cell heading, double[] values) {
        if (names.contains(heading.text())) {
            throw heading.error("This heading is repeated.");
        }
        if (DoubleStream.of(values).anyMatch(value -> value != values[0])) {
            names.add(heading.text());
            columns.add(values);
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public double[] of(int draw) {
        return columns.stream().mapToDouble(column -> column[draw]).toArray();
    }

    @Override
    public double[] inScenario(int draw, int scenario) {
        return of(draw);
    }

    @Override
    public long seed() {
        return 1;
    }

    @Override
    public List<String> drawn() {
        return names;
    }

    @Override
    public List<Integer> inputs(Node name) {
        int position = names.indexOf(name.text().strip());
        if (position < 0) {
            throw name.error(Suggestion.unknown("input", name.text(), names));
        }
        return List.of(position);
    }

    @Override
    public Trial.Quantity quantity(Node name, Optional<Node> scenario) {
        if (scenario.isPresent()) {
            throw scenario.get().error("A sample's inputs are the same for every strategy, so leave out 'scenario'.");
        }
        int position = inputs(name).get(0);
        return new Trial.Quantity(names.get(position), name.place(), 0, values -> values[position]);
    }
}
