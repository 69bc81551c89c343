package org.spillover.core.validation;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;

/** What a source prints: one number, a range such as "over 4" or "16 to 17", or a word. */
sealed interface Published {

    static Published read(Node node, Problems problems) {
        if (node instanceof Node.Mapping range) {
            range.allowOnly(problems, "from", "to");
            double from = range.get("from").map(Node::number).orElse(Double.NEGATIVE_INFINITY);
            double to = range.get("to").map(Node::number).orElse(Double.POSITIVE_INFINITY);
            if (from > to || range.entries().isEmpty()) {
                throw range.error("A range needs 'from', 'to' or both, the lower first.");
            }
            return new Range(from, to);
        }
        return Result.read(node) instanceof Result.Amount amount
                ? new Range(amount.value(), amount.value())
                : new Word(node.text());
    }

    /** Ours less the nearest value in print; empty unless both are numbers. */
    OptionalDouble difference(Result ours);

    /** The difference as a share of that value, so that a greater saving is positive as a greater cost is. */
    OptionalDouble relativeDifference(Result ours);

    String describe(DoubleFunction<String> format);

    record Range(double from, double to) implements Published {
        @Override
        public OptionalDouble difference(Result ours) {
            return ours instanceof Result.Amount amount
                    ? OptionalDouble.of(amount.value() - nearest(amount))
                    : OptionalDouble.empty();
        }

        @Override
        public OptionalDouble relativeDifference(Result ours) {
            return ours instanceof Result.Amount amount && nearest(amount) != 0
                    ? OptionalDouble.of((amount.value() - nearest(amount)) / nearest(amount))
                    : OptionalDouble.empty();
        }

        @Override
        public String describe(DoubleFunction<String> format) {
            if (from == to) {
                return format.apply(from);
            }
            if (Double.isInfinite(from)) {
                return "at most " + format.apply(to);
            }
            return Double.isInfinite(to)
                    ? "at least " + format.apply(from)
                    : format.apply(from) + " to " + format.apply(to);
        }

        private double nearest(Result.Amount amount) {
            return Math.max(from, Math.min(to, amount.value()));
        }
    }

    record Word(String text) implements Published {
        @Override
        public OptionalDouble difference(Result ours) {
            return OptionalDouble.empty();
        }

        @Override
        public OptionalDouble relativeDifference(Result ours) {
            return OptionalDouble.empty();
        }

        @Override
        public String describe(DoubleFunction<String> format) {
            return text;
        }
    }
}
