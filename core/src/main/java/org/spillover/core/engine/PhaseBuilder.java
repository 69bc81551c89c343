package org.spillover.core.engine;

import java.util.List;
import org.spillover.core.model.Program.Accrual;
import org.spillover.core.model.Program.Earning;
import org.spillover.core.model.Program.Movement;
import org.spillover.core.model.Program.Stage;
import org.spillover.core.model.State;
import org.spillover.core.trace.TraceLayout;

/** Lays the stages of a program out on one simulator's memory. */
record PhaseBuilder(Columns columns, Population population, Fields fields, Ledger ledger) {

    /** @param traced the states whose people the trace records at this stage */
    Phase build(Stage stage, List<State> traced) {
        Census census = census(stage.accruals(), traced);
        Movement movement = stage.movement();
        return fields.onlyWhile(
                movement.when(),
                () -> new Phase(
                        stage.moment(),
                        census,
                        movement.when().map(fields::of).orElse(null),
                        movement.supplies().stream()
                                .map(supply -> new Phase.Demand(
                                        fields.of(supply.shortfall()), Fault.Culprit.flow(supply.flow(), movement, "")))
                                .toList(),
                        new DeparturesBuilder(this, movement).build()));
    }

    private Census census(List<Accrual> accruals, List<State> traced) {
        Census.Builder census = new Census.Builder();
        for (Accrual accrual : accruals) {
            List<Row> rows = accrual.state()
                    .map(population::rows)
                    .orElseGet(
                            () -> population.units("the amount", columns.addresses(TraceLayout.dimensionsOf(accrual))));
            Earner earner = earner(accrual.earning());
            rows.forEach(row -> census.add(row, earner.at(row.address)));
        }
        Factor whole = Factor.one(columns.capacity());
        for (State state : traced) {
            population
                    .rows(state)
                    .forEach(row ->
                            census.add(row, new Tally(whole, ledger.people(state, row.address), Fault.Culprit.NOBODY)));
        }
        return census.build();
    }

    /** Makes an earning's tally for each row. */
    interface Earner {
        Tally at(int[] address);
    }

    Earner earner(Earning earning) {
        Factors amounts = fields.factors(earning.amount(), Factors.Range.FINITE);
        Fault.Culprit culprit = new Fault.Culprit(
                earning.place(), "the value of '" + earning.measure().name() + "' is");
        int series = ledger.seriesOf(earning);
        return address -> new Tally(amounts.at(address), ledger.earned(series, earning.payer(), address), culprit);
    }
}
