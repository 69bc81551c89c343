package org.spillover.core.model.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.bind.Terms;

/**
 * Finds the times at which terms jump as a person's clock runs: at a table's next band, a comparison's threshold or a
 * whole number. Between those, a rate is steady, so that its waiting times are exact.
 */
final class ClockChanges {
    private final Terms terms;
    private final Term zero;
    private final List<EventProgram.Change> changes = new ArrayList<>();
    private final Map<Term, Optional<Term>> slopes = new HashMap<>();
    private boolean unforeseen;

    ClockChanges(Terms terms) {
        this.terms = terms;
        this.zero = terms.constant(0);
    }

    /** Those of all the terms asked about so far. */
    List<EventProgram.Change> found() {
        return List.copyOf(changes);
    }

    /** Whether some term jumps at a time that cannot be worked out, as {@code exp(time) > 2} does. */
    boolean hasUnforeseenJumps() {
        return unforeseen;
    }

    boolean isSteady(Term term) {
        return slope(term).filter(slope -> slope.is(0)).isPresent();
    }

    /** How fast a term grows between its jumps; empty if it is curved. */
    Optional<Term> slope(Term term) {
        Optional<Term> slope = slopes.get(term);
        if (slope == null) {
            slope = workOut(term);
            slopes.put(term, slope);
        }
        return slope;
    }

    private Optional<Term> workOut(Term term) {
        if (!term.personal() || term.form() instanceof Term.OfPerson) {
            return Optional.of(terms.constant(term.form().equals(new Term.OfPerson(Trait.CLOCK)) ? 1 : 0));
        }
        List<Term> operands = term.operands();
        if (operands.stream().filter(this::isSteady).count() == operands.size()) {
            return Optional.of(zero);
        }
        if (term.form() instanceof Term.Entry entry) {
            for (int key = 0; key < operands.size(); key++) {
                jumpsAt(operands.get(key), entry.index().edges(key));
            }
            return Optional.of(zero);
        }
        return term.form() instanceof Term.Apply apply ? applied(apply.operation(), operands) : unforeseen();
    }

    private Optional<Term> applied(Operation operation, List<Term> operands) {
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        return switch (operation) {
            case ADD, SUBTRACT -> slope(a).flatMap(x -> slope(b).map(y -> terms.apply(operation, x, y)));
            case NEGATE -> slope(a).map(x -> terms.apply(operation, x));
            case MULTIPLY ->
                isSteady(a)
                        ? slope(b).map(y -> terms.times(a, y))
                        : slope(a).filter(any -> isSteady(b)).map(x -> terms.times(x, b));
            case DIVIDE -> slope(a).filter(any -> isSteady(b)).map(x -> terms.over(x, b));
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> jumpsAt(terms.minus(a, b), List.of(0.0));
            case FLOOR, CEIL -> jumpsAt(a, List.of());
            case ROUND -> jumpsAt(terms.plus(a, terms.constant(0.5)), List.of());
            case MOD -> slope(terms.minus(a, terms.times(b, terms.apply(Operation.FLOOR, terms.over(a, b)))));
            case MIN -> either(terms.apply(Operation.LESS, a, b), a, b);
            case MAX -> either(terms.apply(Operation.GREATER, a, b), a, b);
            case ABS -> slope(terms.apply(Operation.MAX, a, terms.apply(Operation.NEGATE, a)));
            case IF -> isSteady(a) ? either(a, operands.get(1), b) : unforeseen();
            case AND, OR, NOT -> unforeseen();
            default -> Optional.empty();
        };
    }

    private Optional<Term> either(Term condition, Term then, Term otherwise) {
        // A curved side bends where the two cross but does not jump, so that time need not be known.
        return slope(then)
                .flatMap(x -> slope(otherwise)
                        .filter(any -> isSteady(condition))
                        .map(y -> terms.apply(Operation.IF, condition, x, y)));
    }

    private Optional<Term> jumpsAt(Term key, List<Double> edges) {
        Optional<Term> slope = slope(key);
        if (slope.isEmpty()) {
            return unforeseen();
        }
        if (!slope.get().is(0)) {
            changes.add(new EventProgram.Change(key, slope.get(), edges));
        }
        return Optional.of(zero);
    }

    private Optional<Term> unforeseen() {
        unforeseen = true;
        return Optional.empty();
    }
}
