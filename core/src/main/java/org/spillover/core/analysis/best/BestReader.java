package org.spillover.core.analysis.best;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spillover.core.input.Node;
import org.spillover.core.input.Words;
import org.spillover.core.model.Better;
import org.spillover.core.model.Measure;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.Grid;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Figures;
import org.spillover.core.valuation.ReportedMeasure;
import org.spillover.core.valuation.Valuation;

/** Reads {@code best}. */
record BestReader(StudyDraft draft, Design design) {
    /** Every policy is held at once: 32 MB of them. */
    private static final double MOST_FIGURES = 4e6;

    /** What a policy takes up besides its spending, in doubles. */
    private static final int OVERHEAD = 10;

    private static final int MOST_BUDGETS = 50;

    Optional<Best> read(Node written) {
        Node.Mapping best = written.mapping().allowOnly(draft.problems(), "maximise", "minimise", "within", "for_each");
        List<Budget> budgets = new ArrayList<>();
        for (Node item : best.get("within").map(Node::items).orElse(List.of())) {
            draft.problems().check(() -> budgets.add(budget(item, budgets)));
        }
        OptionalInt forEach = best.read("for_each", this::axis, draft.problems())
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        if (best.has("maximise") == best.has("minimise")) {
            throw best.error("Give either 'maximise' or 'minimise', with a measure: 'maximise: qalys'.");
        }
        Better better = best.has("maximise") ? Better.HIGHER : Better.LOWER;
        String objective =
                objective(best.require(better == Better.HIGHER ? "maximise" : "minimise"), better, forEach.isPresent());
        if (design.scenarios().names().size() < 2) {
            throw best.error("There is only the baseline to choose. Add 'levers', or more scenarios.");
        }
        checkSize(budgets, best);
        warnOfGrid(forEach, best);
        return Optional.of(new Best(objective, better, List.copyOf(budgets), forEach));
    }

    private String objective(Node name, Better better, boolean summed) {
        List<String> names = ReportedMeasure.of(design.model(), design.report()).stream()
                .map(ReportedMeasure::name)
                .toList();
        int index = Words.require("measure", name.text(), names, name.place());
        if (index < design.model().measures().size()) {
            Measure measure = design.model().measures().get(index);
            if (measure.better().filter(own -> own != better).isPresent()) {
                warn(name, "The model says that " + measure.better().get() + " is better for '" + name.text() + "'.");
            }
            if (summed && measure.formula().isPresent()) {
                warn(
                        name,
                        "'for_each' adds up the changes in '" + name.text()
                                + "', which is a formula. A sum of ratios or shares may mean nothing.");
            }
        }
        return names.get(index);
    }

    private Budget budget(Node written, List<Budget> earlier) {
        Node.Mapping limit = written.mapping().allowOnly(draft.problems(), "payer", "per_year", "total", "horizon");
        if (limit.has("per_year") == limit.has("total")) {
            throw limit.error("A limit has either 'per_year' or 'total': {payer: all, per_year: 40e6}.");
        }
        Optional<Node> horizon = limit.get("horizon");
        horizon.ifPresent(years -> design.model().timeline().checkHorizon(years.number(), years.place()));
        Budget budget = new Budget(
                limit.get("payer").map(design::payer).orElse(Valuation.ALL),
                limit.has("per_year"),
                limit.require(limit.has("per_year") ? "per_year" : "total").number(),
                horizon.map(years -> OptionalDouble.of(years.number())).orElse(OptionalDouble.empty()));
        if (earlier.stream().anyMatch(other -> other.name().equals(budget.name()))) {
            throw limit.error("'" + budget.payer() + "' has such a limit already. Keep the lower one.");
        }
        if (earlier.size() == MOST_BUDGETS) {
            throw limit.error("There may be at most " + MOST_BUDGETS + " limits.");
        }
        return budget;
    }

    private int axis(Node name) {
        if (design.grid().axes().isEmpty()) {
            throw name.error("'for_each' names a parameter of the grid, and there is none. Add 'grid: {" + name.text()
                    + ": each}'.");
        }
        int index = Words.require("grid parameter", name.text(), design.grid().names(), name.place());
        Grid.Axis axis = design.grid().axes().get(index);
        for (int position = 0; position < axis.size(); position++) {
            if (axis.apart(design.model()).contains(axis.label(position))) {
                warn(
                        name,
                        "'" + axis.label(position) + "' shares the budgets like any other " + axis.name()
                                + ". If it is the sum of the others, list them in the grid without it.");
            }
        }
        return index;
    }

    private void checkSize(List<Budget> budgets, Node best) {
        List<Double> horizons = design.report().horizons();
        int lines = budgets.stream()
                .mapToInt(budget -> budget.periods(
                                horizons.get(horizons.size() - 1),
                                design.model().timeline())
                        .size())
                .sum();
        double cases =
                (double) design.grid().points() * design.scenarios().names().size();
        double most = Math.floor(MOST_FIGURES / (lines + OVERHEAD));
        if (cases > most) {
            throw best.error("With these limits, 'best' chooses among at most " + Figures.rounded(most)
                    + " cases, and this study has " + Figures.rounded(cases) + ". Give the levers fewer values.");
        }
    }

    private void warnOfGrid(OptionalInt forEach, Node best) {
        for (int index = 0; index < design.grid().axes().size(); index++) {
            Grid.Axis axis = design.grid().axes().get(index);
            if (!axis.lever() && axis.size() > 1 && !forEach.equals(OptionalInt.of(index))) {
                warn(
                        best,
                        "'best' also chooses the value of '" + axis.name() + "', which moves the baseline too. If it"
                                + " is a policy, put it in 'levers'. If not, ask for one value with grid." + axis.name()
                                + "=VALUE.");
            }
        }
    }

    private void warn(Node at, String text) {
        draft.warnings().add(at.place(), text);
    }
}
