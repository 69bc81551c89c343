package org.spillover.core.analysis.query;

import org.spillover.core.study.Outcome;
import org.spillover.core.table.Figures;
import org.spillover.core.valuation.Valuation;

/** A study's outcome in the text summary. */
public record OutcomeWording(Query query, Outcome outcome) {

    /** An outcome has a payer of its own, whichever the query names. */
    public String label() {
        boolean ofAll = outcome.payer().equals(Valuation.ALL);
        return outcome.label() + (ofAll && query.arguments().has("payer") ? ", for all payers" : "");
    }

    /** As money where it is money. */
    public String figure(double value) {
        String currency = query.study().model().currency();
        return Figures.amount(value, outcome.unit().startsWith(currency) ? currency : "");
    }
}
