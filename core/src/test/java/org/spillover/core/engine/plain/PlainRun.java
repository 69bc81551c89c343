package org.spillover.core.engine.plain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.spillover.core.engine.plain.Formula.Now;
import org.spillover.core.engine.plain.RandomModel.Flow;
import org.spillover.core.engine.plain.RandomModel.Step;

/** One run as the manual describes it: a map of cells, every formula worked out afresh, and nothing shared. */
final class PlainRun {
    /** By cycle, state and payer. */
    final double[][][] people;
    /** By cycle, measure, payer and region. Region 0 has what belongs to nobody. */
    final double[][][][] earned;

    private final RandomModel model;
    private final Map<String, Double> inputs;
    private Map<Cell, Double> cells = new LinkedHashMap<>();
    private Map<Cell, Double> atCycleStart = Map.of();
    private int cycle;

    PlainRun(RandomModel model, Map<String, Double> inputs) {
        this.model = model;
        this.inputs = inputs;
        people = new double[RandomModel.CYCLES + 1][RandomModel.STATES.size()][RandomModel.PAYERS];
        earned = new double[RandomModel.CYCLES + 1][RandomModel.MEASURES.size()][RandomModel.PAYERS]
                [model.shape.regions + 1];
        double atStart = Map.of("start", 1.0, "trapezoid", 0.5, "end", 0.0).get(model.counting);

        enter("well", model.start);
        enter("ill", model.start.times(Formula.number(0.5)));
        count();
        for (cycle = 1; cycle <= RandomModel.CYCLES; cycle++) {
            atCycleStart = new LinkedHashMap<>(cells);
            for (int payer = 0; payer < RandomModel.PAYERS; payer++) {
                Cell nobody = new Cell("", payer, 0, 0, 0, 0);
                earn("overhead", nobody, model.overhead.of(nobody, now()));
            }
            accrue(atStart);
            model.steps.forEach(this::take);
            enter("well", model.entrants);
            Map<Cell, Double> later = new LinkedHashMap<>();
            cells.forEach((cell, number) -> later.merge(cell.aCycleLater(), number, Double::sum));
            cells = later;
            accrue(1 - atStart);
            count();
        }
    }

    private Now now() {
        return new Now(inputs, cycle, cells, atCycleStart);
    }

    private void enter(String state, Formula number) {
        forEachStratum(cell -> {
            double entrants = number.of(cell, now());
            if (entrants > 0) {
                cells.merge(cell.to(state), entrants, Double::sum);
            }
        });
    }

    private void forEachStratum(Consumer<Cell> action) {
        for (int payer = 0; payer < RandomModel.PAYERS; payer++) {
            for (int region = 1; region <= model.shape.regions; region++) {
                for (int age = 1; age <= model.shape.ages; age++) {
                    action.accept(new Cell("well", payer, region, age, 0, 0));
                }
            }
        }
    }

    private void take(Step step) {
        Now now = now();
        Map<Cell, Double> after = new LinkedHashMap<>();
        cells.forEach((cell, number) -> {
            List<Flow> flows = step.flows().stream()
                    .filter(flow -> cell.in(flow.route().from())
                            && step.when().of(cell, now) != 0
                            && flow.where().of(cell, now) != 0)
                    .toList();
            double[] amounts = flows.stream()
                    .mapToDouble(flow -> flow.amount().of(cell, now))
                    .toArray();
            double sum = Arrays.stream(amounts).sum();
            double scale = step.key().equals("rate") && sum > 0 ? -Math.expm1(-sum) / sum : 1;
            for (int i = 0; i < amounts.length; i++) {
                double moved = number * amounts[i] * scale;
                after.merge(flows.get(i).route().destination().apply(cell), moved, Double::sum);
                earn("drugs", cell, moved * flows.get(i).drugs().of(cell, now));
            }
            after.merge(cell, number * (1 - sum * scale), Double::sum);
        });
        after.values().removeIf(number -> number == 0);
        cells = after;
    }

    private void accrue(double weight) {
        cells.forEach((cell, number) -> {
            if (cell.alive()) {
                double care = cell.in("ill") ? model.care.of(cell, now()) : cell.in("cured") ? 3 : 0;
                earn("care", model.billed ? cell.withPayer(0) : cell, weight * number * care);
                earn("qalys", cell, weight * number * model.qalys.of(cell, now()));
            }
        });
    }

    private void earn(String measure, Cell cell, double amount) {
        earned[cycle][RandomModel.MEASURES.indexOf(measure)][cell.payer()][cell.region()] += amount;
    }

    private void count() {
        cells.forEach(
                (cell, number) -> people[cycle][RandomModel.STATES.indexOf(cell.state())][cell.payer()] += number);
    }
}
