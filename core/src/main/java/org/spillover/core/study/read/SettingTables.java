package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Settings;

/** Reads a study's values from tables: one scenario a row, or for {@code set} one parameter a row. */
record SettingTables(Model model, OpenedFiles files, Problems problems, Problems warnings) {
    /** An empty cell might be a slip, so leaving a value alone takes a word. */
    private static final String UNCHANGED = "default";

    Map<String, Settings> scenarios(Node file) {
        Set<String> names = model.inputNames();
        List<String> headings = new ArrayList<>(names);
        headings.addAll(List.of("scenario", "name"));
        Sheet sheet = files.sheet(file, headings);
        int nameColumn = sheet.column("scenario")
                .orElseGet(() -> sheet.column("name").orElseGet(() -> sheet.requireColumn("scenario")));
        Map<Integer, NamedInputs> columns = new LinkedHashMap<>();
        for (int column = 0; column < sheet.header().size(); column++) {
            Sheet.Cell heading = sheet.header().get(column);
            boolean remark = heading.isRemark() && heading.among(names).isEmpty();
            if (column != nameColumn && !remark) {
                int at = column;
                problems.check(() -> columns.put(at, named(heading, names)));
            }
        }
        Map<String, Settings> scenarios = new LinkedHashMap<>();
        Map<String, Sheet.Cell> seen = new HashMap<>();
        for (List<Sheet.Cell> row : sheet.rows()) {
            List<Settings.Setting> settings = new ArrayList<>();
            columns.forEach((column, target) ->
                    problems.check(() -> setting(target, row.get(column)).ifPresent(settings::add)));
            Sheet.Cell name = row.get(nameColumn);
            problems.check(() -> scenarios.put(once(name.text(), name, seen), new Settings(settings)));
        }
        if (scenarios.isEmpty()) {
            throw file.error("This table names no scenario.");
        }
        return scenarios;
    }

    /** The columns {@code parameter} and {@code value}, as a calibration writes them. Others are for the reader. */
    Settings values(Node file) {
        Sheet sheet = files.sheet(file, List.of("parameter", "value"));
        int nameColumn = sheet.requireColumn("parameter");
        int valueColumn = sheet.requireColumn("value");
        Set<String> names = model.inputNames();
        Map<String, Sheet.Cell> seen = new HashMap<>();
        List<Settings.Setting> settings = new ArrayList<>();
        for (List<Sheet.Cell> row : sheet.rows()) {
            Sheet.Cell name = row.get(nameColumn);
            problems.check(() -> {
                once(name.among(names).orElse(name.text()), name, seen);
                setting(named(name, names), row.get(valueColumn)).ifPresent(settings::add);
            });
        }
        return new Settings(settings);
    }

    private NamedInputs named(Sheet.Cell cell, Set<String> names) {
        return NamedInputs.of(model, cell.among(names).orElse(cell.text()), cell.place(), warnings);
    }

    private static String once(String name, Sheet.Cell cell, Map<String, Sheet.Cell> seen) {
        if (cell.isEmpty()) {
            throw cell.error("It is empty. Every row needs a name.");
        }
        Sheet.Cell first = seen.putIfAbsent(name, cell);
        if (first != null) {
            throw cell.error("'" + name + "' is repeated; it first stands on line "
                    + first.place().line() + ".");
        }
        return name;
    }

    private static Optional<Settings.Setting> setting(NamedInputs target, Sheet.Cell cell) {
        if (cell.isEmpty()) {
            throw cell.error(
                    "It is empty. Type a value, or '" + UNCHANGED + "' to leave " + target.name() + " as it is.");
        }
        Optional<String> choice = cell.among(target.range().choices());
        if (choice.isEmpty() && cell.among(List.of(UNCHANGED)).isPresent()) {
            return Optional.empty();
        }
        if (target.range().kind() == ValueRange.Kind.NUMBER) {
            // The cell's own message says more about a broken number than the range's would.
            cell.number();
        }
        Node value = choice.isPresent() ? new Node.Scalar(choice.get(), cell.place()) : cell.node();
        return Optional.of(new Settings.Setting(target, target.parse(value)));
    }
}
