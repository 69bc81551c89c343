package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.State;
import org.spillover.core.model.compile.CompiledStep;

/** Lays the steps of a program out on one simulator's memory. */
record StepBuilder(Columns columns, Population population, WorkingRows working, RowFactors factors, Ledger ledger) {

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
        List<Factors> amounts = new ArrayList<>();
        for (Accrual accrual : accruals) {
            List<PeopleRow> rows = accrual.state()
                    .map(population::rows)
                    .orElseGet(() -> population.units("the amount", columns.addresses(accrual.dimensions())));
            Earner earner = earner(accrual.earning());
            amounts.add(earner.amounts());
            rows.forEach(row -> census.add(row, ledger.tally(earner, row.address)));
        }
        Map<Tally.Account, Tally> heads = new HashMap<>();
        for (State state : traced) {
            for (PeopleRow row : population.rows(state)) {
                census.add(
                        row,
                        heads.computeIfAbsent(
                                ledger.people(state, row.address),
                                account -> new Tally(working.whole, account, columns.lanes(), Fault.Culprit.NOBODY)));
            }
        }
        return census.build(amounts, working);
    }

    Earner earner(Earning earning) {
        return Earner.of(earning, factors, ledger);
    }
}
