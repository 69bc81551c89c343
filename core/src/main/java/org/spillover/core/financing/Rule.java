package org.spillover.core.financing;

import java.util.List;
import java.util.Locale;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;

/**
 * Moves part of each year's cost from one payer to another.
 *
 * @param of the cost measures that it covers; empty for all, as are {@code scenarios} and {@code years}
 */
public record Rule(
        List<String> of, String from, String to, Kind kind, double amount, List<String> scenarios, List<Years> years) {

    public enum Kind {
        /** That share of the cost moves. */
        SHARE,
        /** The part of the year's cost beyond the amount moves. */
        ABOVE,
        /** The whole cost moves, and the first payer pays the second the amount. */
        FEE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        double amount(Node written) {
            double amount = written.number();
            if (this == SHARE && amount > 1) {
                throw written.error("A share is at most 1, but this is " + Numbers.format(amount) + "."
                        + (amount <= 100 ? " Did you mean " + Numbers.format(amount) + "%?" : ""));
            }
            if (amount < 0) {
                throw written.error("'" + key() + "' cannot be below 0.");
            }
            return amount;
        }
    }

    /** Years of the report, from 1, with both ends included. */
    public record Years(int first, int last) {
        @Override
        public String toString() {
            return first + (last == first ? "" : last == Integer.MAX_VALUE ? "+" : "-" + last);
        }
    }

    public boolean covers(String measure) {
        return of.isEmpty() || of.contains(measure);
    }

    public boolean holdsIn(String scenario) {
        return scenarios.isEmpty() || scenarios.contains(scenario);
    }

    public boolean holdsInYear(int year) {
        return years.isEmpty() || years.stream().anyMatch(span -> span.first() <= year && year <= span.last());
    }

    Rule withAmount(Node written) {
        return new Rule(of, from, to, kind, kind.amount(written), scenarios, years);
    }
}
