package org.spillover.core.study.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.model.Model;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.study.design.Settings;

/** Reads {@code set}, {@code scenarios} and {@code baseline}. The first two may each name a table instead. */
final class ScenarioReader {
    private static final String ONLY_SCENARIO = "base";

    private final Model model;
    private final Problems problems;
    private final Problems warnings;
    private final SettingTables tables;
    private final Map<String, NamedInputs> inputsByName = new HashMap<>();

    ScenarioReader(Model model, OpenedFiles files, Problems problems, Problems warnings) {
        this.model = model;
        this.problems = problems;
        this.warnings = warnings;
        this.tables = new SettingTables(model, files, problems, warnings);
    }

    /** Empty if not even the scenarios' names could be read. */
    Optional<Scenarios> read(Node.Mapping file) {
        Settings shared = file.read("set", this::values, problems).orElse(Settings.NONE);
        Optional<Map<String, Settings>> read = file.has("scenarios")
                ? file.read("scenarios", node -> namesFile(node) ? tables.scenarios(node) : scenarios(node), problems)
                : Optional.of(Map.of(ONLY_SCENARIO, Settings.NONE));
        return read.map(byName -> {
            List<String> names = List.copyOf(byName.keySet());
            int baseline = file.read("baseline", name -> Scenarios.indexOf(name, names), problems)
                    .orElse(0);
            warnOfOverridden(shared, List.copyOf(byName.values()));
            return new Scenarios(names, shared, List.copyOf(byName.values()), baseline);
        });
    }

    Settings values(Node set) {
        return namesFile(set) ? tables.values(set) : settings(set);
    }

    /** A table of scenarios is not opened, since its header is found by the model's names. */
    static void checkWithoutModel(Node.Mapping file) {
        file.get("scenarios").filter(written -> !namesFile(written)).ifPresent(written -> {
            List<String> names = entries(written).stream().map(Node.Entry::name).toList();
            file.get("baseline").ifPresent(name -> Scenarios.indexOf(name, names));
        });
    }

    private static boolean namesFile(Node written) {
        return written instanceof Node.Scalar scalar && !scalar.value().isBlank();
    }

    private static List<Node.Entry> entries(Node scenarios) {
        if (scenarios instanceof Node.Sequence) {
            throw scenarios.error(
                    "Scenarios are not a list. Give each a name and its values: {usual: {}, cheaper: {price: 500}}.");
        }
        List<Node.Entry> entries = scenarios.mapping().entries();
        if (entries.isEmpty()) {
            throw scenarios.error("Name at least one scenario, such as {usual: {}}.");
        }
        return entries;
    }

    private Map<String, Settings> scenarios(Node written) {
        Map<String, Settings> scenarios = new LinkedHashMap<>();
        for (Node.Entry entry : entries(written)) {
            scenarios.put(
                    entry.name(),
                    problems.attempt(() -> settings(entry.value())).orElse(Settings.NONE));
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
                NamedInputs target = inputsByName
                        .computeIfAbsent(
                                name,
                                any -> NamedInputs.of(model, name, entry.key().place(), warnings))
                        .at(entry.key().place());
                if (entry.value() instanceof Node.Sequence) {
                    throw entry.value()
                            .error("'" + name + "' takes one value here. To try several, put it under 'grid'.");
                }
                if (entry.value() instanceof Node.Mapping entries
                        && !target.begun().get(0).name().equals(name)) {
                    add(name + ".", entries, settings);
                } else if (settings.put(name, new Settings.Setting(target, target.parse(entry.value()))) != null) {
                    throw entry.key().error("'" + name + "' is set twice.");
                }
            });
        }
    }

    private void warnOfOverridden(Settings shared, List<Settings> scenarios) {
        for (NamedInputs target : shared.targets()) {
            if (scenarios.stream().allMatch(own -> target.indexes().stream().allMatch(own.indexes()::get))) {
                warnings.add(
                        target.place(),
                        "This value of '" + target.name() + "' has no effect: every scenario sets its own.");
            }
        }
    }
}
