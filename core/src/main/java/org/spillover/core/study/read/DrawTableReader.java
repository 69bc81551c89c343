package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.uncertainty.DrawTable;
import org.spillover.core.uncertainty.Statement;
import org.spillover.core.uncertainty.Uncertainty;
import org.spillover.core.uncertainty.Variable;

/** Reads the table of {@code uncertainty.from}: a row for each sample, and a column for each parameter. */
record DrawTableReader(Design design, OpenedFiles files, Problems problems, Problems warnings) {
    /** How Spillover, R's posterior package and others number their rows. */
    private static final Pattern NUMBERING = Pattern.compile("(?i)\\.?(draw|sample|chain|iter|iteration)|");

    /** @param statedByStudy the indexes of the inputs under the study's {@code distributions} */
    Uncertainty addTo(Uncertainty stated, Node file, Set<Integer> statedByStudy) {
        Set<String> names = design.model().inputNames();
        Sheet sheet = files.sheetOfNumbers(
                file, Stream.concat(names.stream(), Stream.of("draw")).toList());
        if (sheet.rows().size() < 2) {
            throw file.error("A table of draws needs two rows or more.");
        }
        Problems faults = new Problems();
        BitSet covered = new BitSet();
        List<DrawTable.Column> columns = new ArrayList<>();
        for (int column = 0; column < sheet.header().size(); column++) {
            Sheet.Cell heading = sheet.header().get(column);
            Optional<String> name = heading.among(names);
            boolean aside = name.isEmpty()
                    && (heading.isRemark() || NUMBERING.matcher(heading.text()).matches());
            if (!aside && !sheet.holdsRowNames(column)) {
                int at = column;
                faults.check(() -> {
                    NamedInputs target =
                            NamedInputs.of(design.model(), name.orElse(heading.text()), heading.place(), warnings);
                    claim(target, covered, statedByStudy);
                    columns.add(new DrawTable.Column(statements(target, file), values(target, sheet, at, faults)));
                });
            }
        }
        faults.throwIfAny();
        if (columns.isEmpty()) {
            throw file.error("No column of this table is named after a parameter.");
        }
        requireWholeDirichlets(stated, covered, file);
        return stated.with(new DrawTable(columns));
    }

    private void claim(NamedInputs target, BitSet covered, Set<Integer> statedByStudy) {
        design.grid().refuse(target);
        if (covered.intersects(target.indexes())) {
            throw target.place().error("'" + target.name() + "' overlaps another column. Give each input once.");
        }
        if (target.indexes().stream().anyMatch(statedByStudy::contains)) {
            throw target.place().error("'" + target.name() + "' is under 'distributions' too. Keep it in one place.");
        }
        covered.or(target.indexes());
    }

    private List<Statement> statements(NamedInputs target, Node file) {
        Parameter parameter = design.model().parameterOf(target.inputs().get(0));
        return target.inputs().stream()
                .map(input -> parameter.statement(input, input.value(), file))
                .toList();
    }

    private static double[] values(NamedInputs target, Sheet sheet, int column, Problems faults) {
        ValueRange range = target.range();
        return sheet.rows().stream()
                .map(row -> row.get(column))
                .mapToDouble(cell -> faults.attempt(() -> range.kind() == ValueRange.Kind.NUMBER
                                ? range.checked(target.name(), cell.number(), cell.place())
                                : target.parse(cell.node()))
                        .orElse(0.0))
                .toArray();
    }

    private static void requireWholeDirichlets(Uncertainty stated, BitSet covered, Node file) {
        for (Variable variable : stated.variables()) {
            if (!covered.get(variable.statement().index())
                    && variable.partners().stream().mapToInt(Statement::index).anyMatch(covered::get)) {
                throw file.error(
                        "This table has part of a Dirichlet distribution, whose sum would not hold. Add a column for "
                                + variable.statement().name() + ", or make it 'fixed' under 'distributions'.");
            }
        }
    }
}
