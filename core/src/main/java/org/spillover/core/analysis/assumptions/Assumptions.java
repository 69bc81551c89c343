package org.spillover.core.analysis.assumptions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.input.Node;
import org.spillover.core.model.Better;
import org.spillover.core.model.parameter.Basis;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.study.Effect;
import org.spillover.core.table.Table;
import org.spillover.core.valuation.ReportedMeasure;

/** What goes into a study, as tables. None of them reads a run. */
public record Assumptions(Query query) {

    public Table measures() {
        return new Header().add("measure", "label", "unit", "kind", "better").over(rows -> {
            for (ReportedMeasure measure : query.valuation().measures()) {
                String kind = measure.kind().name().toLowerCase(Locale.ROOT);
                rows.add(
                        measure.name(),
                        measure.label(),
                        measure.unit(),
                        kind,
                        Effect.of(
                                        query.measureNames().indexOf(measure.name()),
                                        query.study().model(),
                                        Optional.empty())
                                .stated()
                                .map(Better::toString)
                                .orElse(null));
            }
        });
    }

    public Table inputs() {
        List<Parameter> parameters = query.study().model().parameters();
        return new Header()
                .add("parameter", "label", "value", "unit", "basis", "source", "uncertainty", "note")
                .over(rows -> parameters.forEach(parameter -> addInputs(parameter, rows)));
    }

    private static void addInputs(Parameter parameter, Table.Rows rows) {
        String basis = parameter.basis().map(Basis::toString).orElse("");
        for (Input input : parameter.inputs()) {
            Optional<Node> uncertainty = input.uncertainty().or(parameter::uncertainty);
            new TableRow()
                    .add(input.name(), parameter.label(), input.range().cell(input.value()), parameter.unit())
                    .add(basis, parameter.source(), uncertainty.map(Node::text).orElse(""), parameter.note())
                    .to(rows);
        }
    }

    public Table settings() {
        return new Header()
                .add("scenario", "parameter", "value", "model_value")
                .over(rows -> query.scenarios().forEach(scenario -> addSettings(scenario, rows)));
    }

    private void addSettings(int scenario, Table.Rows rows) {
        String name = query.study().scenarios().get(scenario);
        double[] values = query.study().scenarioValues(scenario);
        for (Input input : query.study().model().inputs()) {
            double value = values[input.index()];
            if (Double.compare(value, input.value()) != 0) {
                rows.add(
                        name,
                        input.name(),
                        input.range().cell(value),
                        input.range().cell(input.value()));
            }
        }
    }
}
