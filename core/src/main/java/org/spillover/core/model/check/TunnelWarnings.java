package org.spillover.core.model.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;

/** Conditions and table bands on the time in a state that the state's tunnel never reaches. */
final class TunnelWarnings {
    /** So many counts in a row are tried, and after them ever fewer. */
    private static final int TRIED_IN_A_ROW = 48;

    private static final int MOST_CELLS = 32;
    /** Keeps the reading of a vast model quick. */
    private static final int MOST_TRIES = 300_000;

    /** A term as it is worked out for the people of one state. */
    private record Use(Term term, State state, int moment, Place place) {}

    private final Warnings model;
    private final Dimension clock;
    private final int cycles;
    /** For each state, the first moment in a cycle at which somebody there may have a count of 0. */
    private final Map<State, Integer> firstZero = new HashMap<>();
    /** The states that people may begin in with a count above 1. */
    private final Set<State> headStarts = new HashSet<>();

    /** The states that somebody may begin in with a count of 0, and those of them that a flow says so of. */
    private final Set<State> startingAtZero = new HashSet<>();

    private final Set<State> setToZero = new HashSet<>();
    private int tries;

    TunnelWarnings(Warnings model, Dimension clock) {
        this.model = model;
        this.clock = clock;
        this.cycles = model.clocks().timeline().cycles();
        model.dynamics().allSteps().forEach(step -> step.transitions().forEach(each -> noteEntry(each, step)));
    }

    static boolean dependOnInputs(Model model) {
        return model.compartments().tunnelClock().stream()
                .anyMatch(clock -> model.dynamics()
                        .parts()
                        .anyMatch(part -> part.differsByRun()
                                && tellsApart(part)
                                && part.dimensions().contains(clock)));
    }

    private static boolean tellsApart(Term term) {
        return term.form() instanceof Term.Entry
                || (term.form() instanceof Term.Apply apply && apply.operation().compares());
    }

    private void noteEntry(Transition transition, Step step) {
        Term count = transition.destination().get(clock);
        boolean kept = count != null
                && count.form() instanceof Term.Level
                && !transition.spread().contains(clock);
        if (count == null || kept || count.is(1)) {
            return;
        }
        if (!count.is(0)) {
            headStarts.add(transition.to());
        }
        if (count.is(0) || !(count.form() instanceof Term.Constant)) {
            if (model.clocks().moments().inSetup(step.moment())) {
                startingAtZero.add(transition.to());
                if (count.is(0)) {
                    setToZero.add(transition.to());
                }
            } else {
                firstZero.merge(transition.to(), step.moment() + 1, Math::min);
            }
        }
    }

    void check() {
        Set<Use> uses = new LinkedHashSet<>();
        model.dynamics()
                .steps()
                .forEach(step -> step.transitions()
                        .forEach(each -> each.terms()
                                .forEach(term -> collect(
                                        term,
                                        each.from(),
                                        step.moment(),
                                        each.flow().place(),
                                        uses))));
        model.dynamics().accruals().stream()
                .filter(accrual -> !model.clocks().moments().inSetup(accrual.moment()))
                .forEach(accrual -> collect(
                        accrual.earning().amount(),
                        accrual.state(),
                        accrual.moment(),
                        accrual.earning().place(),
                        uses));
        uses.forEach(this::check);
    }

    private void collect(Term term, Optional<State> state, int moment, Place place, Set<Use> uses) {
        for (Term part : term.partsOutside(inner -> !isOwn(inner))) {
            if (part.form() instanceof Term.Count count) {
                for (int i = 0; i < count.states().size(); i++) {
                    collect(part.operands().get(i), Optional.of(count.states().get(i)), part.moment(), place, uses);
                }
            } else if (part.dimensions().contains(clock)) {
                state.filter(own -> own.dimensions().contains(clock))
                        .ifPresent(own -> uses.add(new Use(part, own, moment, place)));
            }
        }
    }

    /** Whether its operands concern the same person. */
    private static boolean isOwn(Term term) {
        return !(term.form() instanceof Term.Count
                || term.form() instanceof Term.Sum
                || term.form() instanceof Term.Pick);
    }

    private void check(Use use) {
        if (tellsApart(use.term())) {
            String what = use.term().form() instanceof Term.Entry ? "A table's entry here" : "A condition here";
            pastTheEnd(use, what);
            atEntry(use, what);
        }
        if (!use.term().equals(model.clocks().timeInState(clock, use.moment()))) {
            return;
        }
        if (setToZero.contains(use.state())) {
            model.add(
                    use.place(),
                    "Those who start in '" + use.state() + "' with a cycles_in_state of 0 have a"
                            + " 'time_in_state' of 0 in cycles 1 and 2. Start them with 1, as is the default.");
        }
        if (meetsNewcomers(use)) {
            model.add(
                    use.place(),
                    "Those who enter '" + use.state() + "' in an earlier step meet this with a 'time_in_state'"
                            + " of 0, and again with 0 in the next cycle. Let them enter in this step or a later one, or write"
                            + " 'cycles_in_state * cycle_length' to count from the start of the cycle of entry.");
        }
    }

    private boolean meetsNewcomers(Use use) {
        return use.moment() >= firstZero.getOrDefault(use.state(), Integer.MAX_VALUE)
                && use.moment() != model.clocks().moments().cycleEnd();
    }

    private void pastTheEnd(Use use, String what) {
        int length = use.state().levels(clock).size() - 1;
        int reached = cycles + (headStarts.contains(use.state()) ? length : 0);
        for (Map<Dimension, Double> cell : otherCells(use)) {
            double atEnd = valueAt(use, cell, length);
            OptionalInt changes = counts(length + 1, reached)
                    .filter(count -> differ(valueAt(use, cell, count), atEnd))
                    .findFirst();
            if (changes.isPresent()) {
                model.add(
                        use.place(),
                        what + " changes when cycles_in_state reaches " + changes.getAsInt()
                                + ", but the count in '" + use.state() + "' stops at " + length + ". Give it 'tunnel: "
                                + changes.getAsInt() + "' or more.");
                return;
            }
        }
    }

    private void atEntry(Use use, String what) {
        if (meetsNewcomers(use)
                || startingAtZero.contains(use.state())
                || model.clocks().moments().inSetup(use.moment())) {
            return;
        }
        int length = use.state().levels(clock).size() - 1;
        boolean onlyAtZero = otherCells(use).stream().anyMatch(cell -> {
            double atZero = valueAt(use, cell, 0);
            return counts(1, length).allMatch(count -> differ(valueAt(use, cell, count), atZero));
        });
        if (onlyAtZero) {
            model.add(
                    use.place(),
                    what + " singles out a cycles_in_state of 0, but everybody in '" + use.state()
                            + "' has 1 or more by then. Their first whole cycle there has 1.");
        }
    }

    private static IntStream counts(int first, int last) {
        IntStream spaced =
                IntStream.iterate(first, count -> count < last, count -> count + 1 + (count - first) / TRIED_IN_A_ROW);
        return first > last ? IntStream.empty() : IntStream.concat(spaced, IntStream.of(last));
    }

    private List<Map<Dimension, Double>> otherCells(Use use) {
        List<Map<Dimension, Double>> cells = Probe.cells(
                use.state(),
                use.term().dimensions().stream()
                        .filter(other -> !other.equals(clock))
                        .toList());
        int every = 1 + cells.size() / MOST_CELLS;
        return IntStream.range(0, cells.size())
                .filter(i -> i % every == 0)
                .mapToObj(cells::get)
                .toList();
    }

    private double valueAt(Use use, Map<Dimension, Double> cell, int count) {
        return ++tries > MOST_TRIES
                ? Double.NaN
                : new Probe(Probe.with(cell, clock, count), cycles, model::ownValue).valueOf(use.term());
    }

    private static boolean differ(double one, double other) {
        return one < other || one > other;
    }
}
