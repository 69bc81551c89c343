package org.spillover.core.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Input;
import org.spillover.core.model.Model;

/** Reads {@code set}, {@code scenarios} and {@code baseline}. The first two may each name a table instead. */
final class ScenarioReader {
    private static final String ONLY_SCENARIO = "base";

    private final Model model;
    private final Problems problems;
    private final SettingTables tables;
    private final Map<String, List<Input>> inputsByName = new HashMap<>();

    ScenarioReader(Model model, StudyFiles files, Problems problems) {
        this.model = model;
        this.problems = problems;
        this.tables = new SettingTables(model, files, problems);
    }

    Scenarios read(Node.Mapping file) {
        Settings shared = file.get("set")
                .flatMap(set -> problems.attempt(() -> namesFile(set) ? tables.values(set) : settings(set)))
                .orElse(Settings.NONE);
        Optional<Map<String, Settings>> read = file.get("scenarios")
                .map(written ->
                        problems.attempt(() -> namesFile(written) ? tables.scenarios(written) : scenarios(written)))
                .orElse(Optional.of(Map.of(ONLY_SCENARIO, Settings.NONE)));
        if (read.isEmpty()) {
            // Without the names, every mention of a scenario would be a false error.
            problems.throwIfAny();
        }
        List<String> names = List.copyOf(read.orElseThrow().keySet());
        int baseline = file.get("baseline")
                .flatMap(name -> problems.attempt(() -> Scenarios.indexOf(name, names)))
                .orElse(0);
        return new Scenarios(names, shared, List.copyOf(read.orElseThrow().values()), baseline);
    }

    private static boolean namesFile(Node written) {
        return written instanceof Node.Scalar scalar && !scalar.value().isBlank();
    }

    private Map<String, Settings> scenarios(Node written) {
        if (written instanceof Node.Sequence) {
            throw written.error(
                    "Scenarios are not a list. Give each a name and its values: {usual: {}, cheaper: {price: 500}}.");
        }
        Map<String, Settings> scenarios = new LinkedHashMap<>();
        for (Node.Entry entry : written.mapping().entries()) {
            scenarios.put(
                    entry.name(),
                    problems.attempt(() -> settings(entry.value())).orElse(Settings.NONE));
        }
        if (scenarios.isEmpty()) {
            throw written.error("Name at least one scenario, such as {usual: {}}.");
        }
        return scenarios;
    }

    private Settings settings(Node written) {
        Map<String, Settings.Setting> settings = new LinkedHashMap<>();
        add("", written.mapping(), settings);
        return new Settings(new ArrayList<>(settings.values()));
    }

    /** {@code treat_from: {private: F2}} is another way to write {@code treat_from.private: F2}. */
    private void add(String prefix, Node.Mapping written, Map<String, Settings.Setting> settings) {
        for (Node.Entry entry : written.entries()) {
            String name = prefix + entry.name();
            problems.check(() -> {
                List<Input> inputs = inputsByName.computeIfAbsent(
                        name, any -> model.inputsNamed(name, entry.key().place()));
                NamedInputs target = new NamedInputs(name, entry.key().place(), inputs);
                if (entry.value() instanceof Node.Sequence) {
                    throw entry.value()
                            .error("'" + name + "' takes one value here. To try several, put it under 'grid'.");
                }
                if (entry.value() instanceof Node.Mapping entries
                        && !inputs.get(0).name().equals(name)) {
                    add(name + ".", entries, settings);
                } else if (settings.put(name, new Settings.Setting(target, target.parse(entry.value()))) != null) {
                    throw entry.key().error("'" + name + "' is set twice.");
                }
            });
        }
    }
}
