package org.spillover.core.analysis;

import java.util.Locale;
import org.spillover.core.input.Node;
import org.spillover.core.model.Basis;
import org.spillover.core.model.Input;
import org.spillover.core.model.Parameter;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;

/** What goes into a study, as tables. None of them reads a run. */
record Assumptions(Query query) {

    Table measures() {
        return new Header(false)
                .add("measure", "label", "unit", "kind")
                .over(
                        TableName.MEASURES,
                        rows -> query.valuation()
                                .measures()
                                .forEach(measure -> rows.add(
                                        measure.name(),
                                        measure.label(),
                                        measure.unit(),
                                        measure.kind().name().toLowerCase(Locale.ROOT))));
    }

    Table inputs() {
        return new Header(false)
                .add("parameter", "label", "value", "unit", "basis", "source", "uncertainty", "note")
                .over(TableName.INPUTS, rows -> {
                    for (Parameter parameter : query.study().model().parameters()) {
                        for (Input input : parameter.inputs()) {
                            rows.add(
                                    input.name(),
                                    parameter.label(),
                                    input.range().cell(input.value()),
                                    parameter.unit(),
                                    parameter.basis().map(Basis::toString).orElse(""),
                                    parameter.source(),
                                    input.uncertainty()
                                            .or(parameter::uncertainty)
                                            .map(Node::text)
                                            .orElse(""),
                                    parameter.note());
                        }
                    }
                });
    }

    Table settings() {
        Study study = query.study();

        return new Header(false)
                .add("scenario", "parameter", "value", "model_value")
                .over(TableName.SETTINGS, rows -> {
                    for (int scenario : query.scenarios()) {
                        double[] values = study.scenarioValues(scenario);
                        for (Input input : study.model().inputs()) {
                            if (Double.compare(values[input.index()], input.value()) != 0) {
                                rows.add(
                                        study.scenarios().get(scenario),
                                        input.name(),
                                        input.range().cell(values[input.index()]),
                                        input.range().cell(input.value()));
                            }
                        }
                    }
                });
    }
}
