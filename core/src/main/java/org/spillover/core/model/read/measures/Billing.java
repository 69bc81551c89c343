package org.spillover.core.model.read.measures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Terms;

/** Puts a cost on another payer than the person's own: for a measure's {@code paid_by}, and for transfers. */
public final class Billing {
    private final Clocks clocks;
    private final Terms terms;
    private final Binder binder;
    private final Map<String, Node> paidBy = new HashMap<>();

    Billing(Clocks clocks, Binder binder) {
        this.clocks = clocks;
        this.terms = clocks.terms();
        this.binder = binder;
    }

    void read(Measure measure, Node.Mapping spec) {
        spec.get("paid_by").ifPresent(written -> {
            if (measure.kind() != Measure.Kind.COST
                    || clocks.compartments().payer().isEmpty()) {
                throw written.error("'paid_by' is for a cost, in a model with payers.");
            }
            if (spec.has("amount")) {
                throw written.error("An 'amount' says itself whose it is. Give it a measure without 'paid_by'.");
            }
            paidBy.put(measure.name(), written);
        });
    }

    public boolean isSetFor(Measure measure) {
        return paidBy.containsKey(measure.name());
    }

    /** Follows the measure's {@code paid_by}, if it has one. A level past the payers leaves the cost where it is. */
    public List<Earning> billed(Earning earning, Optional<State> whom, int moment) {
        Node written = paidBy.get(earning.measure().name());
        if (written == null) {
            return List.of(earning);
        }
        Dimension payers = clocks.compartments().payer().orElseThrow();
        Term payer = binder.typed(written, whom, moment, payers.names());
        Term isNoPayer = terms.apply(Operation.GREATER, payer, terms.constant(payers.valueOf(payers.size() - 1)));
        return Stream.concat(
                        charged(earning, payer).stream(),
                        Stream.of(earning.of(terms.where(isNoPayer, earning.amount())))
                                .filter(rest -> !rest.amount().is(0)))
                .toList();
    }

    /** Puts an earning on the payer that a term names, which may differ from cell to cell. */
    public List<Earning> charged(Earning earning, Term payer) {
        Dimension payers = clocks.compartments().payer().orElseThrow();
        return IntStream.range(0, payers.size())
                .mapToObj(level -> {
                    Term theirs = terms.where(
                            terms.apply(Operation.EQUAL, payer, terms.constant(payers.valueOf(level))),
                            earning.amount());
                    return earning.of(theirs).paidBy(level);
                })
                .filter(share -> !share.amount().is(0))
                .toList();
    }
}
