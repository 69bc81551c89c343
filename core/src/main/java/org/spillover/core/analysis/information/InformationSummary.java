package org.spillover.core.analysis.information;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.table.Figures;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** The value of information in the text summary. */
record InformationSummary(Query query, TextPage page) {
    private static final int MOST_INPUTS = 5;

    /** Every group, and the few single inputs that matter most. */
    void inputs(Table evppi) throws IOException {
        String group = evppi.columns().get(evppi.columns().size() - 1);
        List<Map<String, @Nullable Object>> shown = new ArrayList<>();
        for (List<Map<String, @Nullable Object>> atPoint : grouped(evppi.toList(), grid(evppi, 1))) {
            List<Map<String, @Nullable Object>> singles = atPoint.stream()
                    .filter(row -> !is(row, group) && number(row, "evppi") > 0)
                    .limit(MOST_INPUTS)
                    .toList();
            atPoint.stream()
                    .filter(row -> is(row, group) || singles.contains(row))
                    .forEach(shown::add);
        }
        String value = money(query.report().qalyValue().orElseThrow())
                + (query.weighsQalys() ? " a QALY" : " for each unit of effect");
        if (shown.isEmpty()) {
            page.paragraph("At " + value + ", no single input is worth learning" + query.whose() + ".");
            return;
        }
        page.table(
                "Value of learning inputs exactly (EVPPI) at " + value + ", for the people in the model" + scope(),
                inWords(evppi.holding(shown).without("qaly_value", "draws", group))
                        .headed("parameter", "Input or group"));
    }

    void trials(Table evsi) throws IOException {
        List<Map<String, @Nullable Object>> rows = evsi.toList();
        page.table(
                "Value of a trial (EVSI)" + scope(),
                inWords(evsi.holding(rows).without("qaly_value", "evpi", "draws", "net_gain_se", "best"))
                        .headed("trial", "Trial")
                        .headed("size", "Size"));
        List<String> grid = grid(evsi, 2);
        for (List<Map<String, @Nullable Object>> sizes :
                grouped(rows, Stream.concat(Stream.of("trial"), grid.stream()).toList())) {
            Map<String, @Nullable Object> first = sizes.get(0);
            if (first.get("best") != null) {
                page.paragraph(first.get("trial")
                        + grid.stream()
                                .map(name -> ", " + name + " = " + first.get(name))
                                .collect(Collectors.joining())
                        + ": " + verdict(sizes));
            }
        }
    }

    private String verdict(List<Map<String, @Nullable Object>> sizes) {
        return sizes.stream()
                .filter(row -> is(row, "best"))
                .findFirst()
                .map(best -> "the best size is " + best.get("size") + ", with a net gain of "
                        + money(number(best, "net_gain"))
                        + " (standard error " + money(number(best, "net_gain_se")) + ")."
                        + (sizes.indexOf(best) == sizes.size() - 1
                                ? " That is the largest listed, so try larger ones."
                                : ""))
                .orElse("none of these sizes is worth its cost.");
    }

    private Table inWords(Table table) {
        return table.worded("evppi", "EVPPI", this::money)
                .worded("evpi", "EVPI", this::money)
                .worded("evsi", "EVSI", this::money)
                .worded("standard_error", "Standard error", this::money)
                .worded("population_evsi", "For the population", this::money)
                .worded("trial_cost", "Cost of the trial", this::money)
                .worded("net_gain", "Net gain", this::money);
    }

    private String scope() {
        return query.whose() + query.page().remarkOnFirstFew();
    }

    private String money(double amount) {
        return Figures.amount(amount, query.study().model().currency());
    }

    private List<String> grid(Table table, int first) {
        return table.columns()
                .subList(first, first + query.study().grid().names().size());
    }

    private static Collection<List<Map<String, @Nullable Object>>> grouped(
            List<Map<String, @Nullable Object>> rows, List<String> by) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> by.stream()
                                .map(column -> String.valueOf(row.get(column)))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static boolean is(Map<String, @Nullable Object> row, String column) {
        return Boolean.TRUE.equals(row.get(column));
    }

    private static double number(Map<String, @Nullable Object> row, String column) {
        return row.get(column) instanceof Double value ? value : Double.NaN;
    }
}
