package org.spillover.core.engine.individual;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.CellIndex;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.compile.CompiledStep;

/** One step of a cycle or of the setup: first people are counted, then some of them move. */
final class StepRunner {
    private record Counted(State state, Account account) {}

    private record LumpSum(Accrual accrual, Field amount, int column) {}

    private record Demand(Flow flow, Field shortfall) {}

    private final Workspace space;
    private final int moment;
    private final long key;
    private final boolean isStart;
    private final List<Counted> counted = new ArrayList<>();
    private final List<LumpSum> lumpSums = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<Exits> exits = new ArrayList<>();
    private final @Nullable Field when;
    private final @Nullable Entrants entrants;

    /** @param isStart whether its entrants are the people whom a study numbers */
    StepRunner(CompiledStep step, boolean isStart, Workspace space) {
        this.space = space;
        this.moment = step.moment();
        this.key = Chance.key("step " + step.name());
        this.isStart = isStart;
        for (Accrual accrual : step.accruals()) {
            accrual.state()
                    .ifPresentOrElse(
                            state -> counted.add(new Counted(state, new Account(accrual.earning(), space))),
                            () -> lumpSums.add(new LumpSum(
                                    accrual,
                                    space.vectors.field(accrual.earning().amount()),
                                    space.ledger.columnOf(accrual.earning()))));
        }
        this.when = step.when()
                .filter(term -> !term.personal())
                .map(space.vectors::field)
                .orElse(null);
        this.entrants = layOut(step);
    }

    private @Nullable Entrants layOut(CompiledStep step) {
        for (CompiledStep.Supply supply : step.supplies()) {
            // Its condition only spares the cells to which the flow does not apply, which traits cannot tell.
            Term shortfall = supply.shortfall();
            demands.add(new Demand(
                    supply.flow(),
                    space.vectors.field(
                            shortfall.personal() ? shortfall.operands().get(1) : shortfall)));
        }
        step.transitions().stream()
                .filter(flow -> flow.from().isPresent())
                .collect(groupingBy(flow -> flow.from().orElseThrow(), LinkedHashMap::new, toList()))
                .forEach((state, flows) -> exits.add(new Exits(state, flows, space)));
        List<Transition> entries = step.transitions().stream()
                .filter(flow -> flow.from().isEmpty())
                .toList();
        return entries.isEmpty() ? null : new Entrants(entries, space);
    }

    void run() {
        People people = space.people;
        space.fields.refresh(moment, people.cycle);
        for (Counted each : counted) {
            for (Group group : people.in(each.state())) {
                group.touch();
                each.account().add(group);
            }
        }
        if (!space.startersOnly) {
            lumpSums.forEach(this::add);
        }
        if (when != null && when.isZero()) {
            return;
        }
        demands.forEach(StepRunner::check);
        long occasion = Chance.key(key, people.cycle);
        for (Exits state : exits) {
            state.take(occasion);
        }
        if (entrants != null && isStart) {
            entrants.start(occasion);
        } else if (entrants != null) {
            entrants.join(occasion);
        }
        people.regroup();
    }

    private void add(LumpSum sum) {
        CellIndex grid = sum.amount().grid;
        int[] address = new int[space.model.dimensions().size()];
        Arrays.fill(address, CellIndex.ABSENT);
        for (int cell = 0; cell < grid.size(); cell++) {
            double amount = sum.amount().cells[cell];
            if (!Double.isFinite(amount)) {
                throw new Impossible(
                        sum.accrual().earning().place(),
                        ("this amount is " + Impossible.describe(amount) + ". "
                                        + sum.amount().whyUndefined(cell, 0))
                                .strip());
            }
            for (Dimension dimension : grid.dimensions()) {
                address[dimension.index()] = grid.levelAt(cell, dimension);
            }
            space.ledger
                            .lines[
                            space.ledger.line()
                                    + sum.column()
                                    + space.ledger.slotAt(
                                            address, sum.accrual().earning().payer())] +=
                    amount / space.unit();
        }
    }

    private static void check(Demand demand) {
        for (double missing : demand.shortfall().cells) {
            if (missing > 0) {
                throw Impossible.of(
                        demand.flow(),
                        "asks for " + Impossible.describe(missing) + " more people than there are. To take no more"
                                + " than all, write min(..., count(...)).");
            }
        }
    }
}
