package org.spillover.core.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.spillover.core.input.Node;
import org.spillover.core.model.Report;
import org.spillover.core.model.read.ReportReader;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.design.Scenarios;
import org.spillover.core.study.design.Settings;
import org.spillover.core.study.read.StudyDraft;

/** Reads {@code what_if}. */
record WhatIfReader(StudyDraft draft) {
    private static final int MOST = 1000;

    WhatIfs read(Node written) {
        List<Node.Entry> entries = written.mapping().entries();
        if (entries.isEmpty() || entries.size() > MOST) {
            throw written.error("Name from 1 to " + MOST + " what-ifs, such as {Low utility: {set: {utility: 0.4}}}.");
        }
        if (draft.design().scenarios().names().size() < 2) {
            throw written.error(
                    "A what-if repeats the comparison of the scenarios, and this study has only one. Add another.");
        }
        List<WhatIf> all = new ArrayList<>(List.of(WhatIf.BASE_CASE));
        for (Node.Entry entry : entries) {
            int variant = 1 + all.stream().mapToInt(WhatIf::variant).max().orElseThrow();
            draft.problems().check(() -> all.add(whatIf(entry, variant)));
        }
        return new WhatIfs(List.copyOf(all), draft.design().scenarios().all());
    }

    private WhatIf whatIf(Node.Entry entry, int variant) {
        if (entry.name().strip().equalsIgnoreCase(WhatIf.BASE_CASE.name())) {
            throw entry.key().error("The base case is always shown, first. Give this what-if another name.");
        }
        Node.Mapping spec = entry.value().mapping().allowOnly(draft.problems(), "set", "report");
        if (spec.entries().isEmpty()) {
            throw spec.error("'" + entry.name() + "' changes nothing. Give it 'set' or 'report'.");
        }
        Settings set = spec.read("set", draft::settings, draft.problems()).orElse(Settings.NONE);
        set.targets().forEach(this::checkReach);
        return new WhatIf(
                entry.name(),
                set.targets().isEmpty() ? 0 : variant,
                set,
                spec.read("report", this::report, draft.problems()).orElse(UnaryOperator.identity()));
    }

    private void checkReach(NamedInputs target) {
        draft.problems().check(() -> draft.design().grid().refuse(target));
        Scenarios scenarios = draft.design().scenarios();
        scenarios.all().stream()
                .filter(scenario -> scenarios.own().get(scenario).indexes().intersects(target.indexes()))
                .findFirst()
                .ifPresent(scenario -> draft.warnings()
                        .add(
                                target.place(),
                                "Scenario '" + scenarios.names().get(scenario) + "' sets '" + target.name()
                                        + "' too. A what-if holds in every scenario, so they no longer differ in it."));
    }

    /** What it leaves out follows the study's report, or the query's. */
    private UnaryOperator<Report> report(Node written) {
        Node.Mapping spec = written.mapping().allowOnly(draft.problems(), "horizons", "discount", "qaly_value");
        Report own = ReportReader.read(spec, draft.design().model(), draft.problems());
        if (spec.has("horizons") && own.horizons().size() > 1) {
            draft.warnings()
                    .add(
                            spec.require("horizons").place(),
                            "A what-if is shown at its longest horizon alone. Give each horizon a what-if of its own.");
        }
        return report -> report.withHorizons((spec.has("horizons") ? own : report).horizons())
                .discounted(
                        (discounts(spec, "costs") ? own : report).costs(),
                        (discounts(spec, "health") ? own : report).health())
                .withQalyValue((spec.has("qaly_value") ? own : report).qalyValue());
    }

    private static boolean discounts(Node.Mapping report, String part) {
        return report.get("discount")
                .filter(rate -> !(rate instanceof Node.Mapping split) || split.has(part))
                .isPresent();
    }
}
