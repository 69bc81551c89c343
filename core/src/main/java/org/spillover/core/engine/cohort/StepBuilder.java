package org.spillover.core.engine.cohort;

import java.util.List;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.State;
import org.spillover.core.model.compile.CompiledStep;

/** Lays the steps of a program out on one simulator's memory. */
record StepBuilder(Columns columns, Population population, RowFactors factors, Ledger ledger) {

    Fields fields() {
        return factors.fields();
    }

    /** @param traced the states whose people the trace records as this step begins */
    StepRunner build(CompiledStep step, List<State> traced) {
        Census census = census(step.accruals(), traced);
        Fields fields = fields();
        return fields.onlyWhile(
                step.when(),
                () -> new StepRunner(
                        step.moment(),
                        census,
                        step.when().map(fields::of).orElse(null),
                        step.supplies().stream()
                                .map(supply -> new StepRunner.Demand(
                                        fields.of(supply.shortfall()), Fault.Culprit.flow(supply.flow(), step, "")))
                                .toList(),
                        new DeparturesBuilder(this, step).build()));
    }

    private Census census(List<Accrual> accruals, List<State> traced) {
        Census.Builder census = new Census.Builder();
        for (Accrual accrual : accruals) {
            List<PeopleRow> rows = accrual.state()
                    .map(population::rows)
                    .orElseGet(() -> population.units("the amount", columns.addresses(accrual.dimensions())));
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
        Factors amounts = factors.of(earning.amount(), Factors.Range.FINITE);
        Fault.Culprit culprit = new Fault.Culprit(
                earning.place(), "the value of '" + earning.measure().name() + "' is");
        int column = ledger.columnOf(earning);
        return address -> new Tally(amounts.at(address), ledger.earned(column, earning.payer(), address), culprit);
    }
}
