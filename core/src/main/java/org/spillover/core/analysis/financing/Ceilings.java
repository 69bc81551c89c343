package org.spillover.core.analysis.financing;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.valuation.Valuation;

/** A study's {@code budget_risk}: the yearly amounts that payers hope to stay within. */
record Ceilings(List<Ceiling> all) implements StudyPart {
    static final String ABOVE = "above";
    static final String EXTRA_ABOVE = "extra_above";
    private static final int MOST = 50;

    /** @param extra whether it is on the cost beyond the baseline's, or on the whole cost */
    record Ceiling(String payer, boolean extra, double amount) {}

    static Ceilings read(Node written, StudyDraft draft) {
        if (draft.sampling().draws() == 0 && !draft.problems().any()) {
            throw written.error("A chance needs draws. Add 'uncertainty: {draws: 1000, seed: 1}'.");
        }
        if (written.items().isEmpty() || written.items().size() > MOST) {
            throw written.error("Give from 1 to " + MOST + " amounts, such as {payer: all, above: 40e6}.");
        }
        List<Ceiling> all = new ArrayList<>();
        written.items().forEach(item -> draft.problems().check(() -> all.add(ceiling(item, draft))));
        return new Ceilings(List.copyOf(all));
    }

    private static Ceiling ceiling(Node written, StudyDraft draft) {
        Node.Mapping ceiling = written.mapping().allowOnly(draft.problems(), "payer", ABOVE, EXTRA_ABOVE);
        boolean extra = ceiling.has(EXTRA_ABOVE);
        if (extra == ceiling.has(ABOVE)) {
            throw ceiling.error(
                    "Give either 'above', for the whole cost, or 'extra_above', for that beyond the baseline's.");
        }
        return new Ceiling(
                ceiling.get("payer").map(draft.design()::payer).orElse(Valuation.ALL),
                extra,
                ceiling.require(extra ? EXTRA_ABOVE : ABOVE).number());
    }
}
