package org.spillover.core.model.read.flows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.Transition;
import org.spillover.core.model.Transition.Hazard;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.read.measures.Billing;
import org.spillover.core.model.read.measures.MeasureReader;

/** Binds a flow for the people of one state: whom it concerns, where they go and what they earn. */
record TransitionReader(Clocks clocks, Binder binder, MeasureReader measures, TraitReader traits) {

    static final List<String> AMOUNTS = List.of("probability", "yearly_probability", "rate", "number", "after");

    /** @param when the step's own condition */
    List<Transition> read(Flow flow, Node.Mapping spec, Optional<State> from, Term when, int moment) {
        Terms terms = clocks.terms();
        State to = flow.to().or(() -> from).orElseThrow();
        Optional<State> whom = from.or(flow::to);
        Term where = spec.get("where")
                .map(node -> binder.number(node, whom, moment))
                .map(own -> when.is(1) ? own : terms.apply(Operation.AND, when, own))
                .orElse(when);
        Hazard hazard = hazardOf(spec);
        if (hazard == Hazard.FIXED_STAY && !clocks.runsFreely(moment)) {
            throw spec.require("after")
                    .error("'after' is for the steps of a model with 'time: continuous'. In cycles, write a condition"
                            + " such as 'where: time_in_state >= 1'.");
        }
        Term amount = hazard == Hazard.REST ? terms.constant(1) : amount(spec, whom, moment);

        if (hazard == Hazard.NUMBER && (amount.personal() || (from.isEmpty() && where.personal()))) {
            throw spec.error("A number of people cannot depend on one person's traits or clock.");
        }
        if (hazard == Hazard.NUMBER && from.isPresent() && clocks.continuous()) {
            throw spec.error("In continuous time, people do not interact, so they cannot share a fixed 'number'.");
        }
        List<Dimension> had = from.map(State::dimensions).orElse(List.of());
        Map<Dimension, Term> destination = settings(spec, to, whom, moment);
        List<Dimension> spread = Terms.dimensionsOf(List.of(amount, where)).stream()
                .filter(dimension -> !had.contains(dimension)
                        && to.dimensions().contains(dimension)
                        && !destination.containsKey(dimension))
                .toList();
        for (Dimension dimension : to.dimensions()) {
            if (!destination.containsKey(dimension)) {
                boolean restarts = dimension.name().equals(Clocks.IN_STATE) && !from.equals(Optional.of(to));
                boolean kept = spread.contains(dimension) || (had.contains(dimension) && !restarts);
                destination.put(dimension, kept ? terms.level(dimension) : firstLevel(dimension, to, spec, moment));
            }
        }
        Optional<Term> newPayer = clocks.compartments().payer().map(destination::get);
        Billing billing = measures.billing();
        List<Earning> earnings = new ArrayList<>();
        for (Earning earning : earnings(spec, "earns", whom, moment)) {
            boolean payerIsSet = from.isEmpty()
                    && spec.entriesOf("set").stream()
                            .anyMatch(entry -> entry.name().equals(Compartments.PAYER));
            earnings.addAll(
                    payerIsSet && !billing.isSetFor(earning.measure())
                            ? billing.charged(earning, newPayer.orElseThrow())
                            : billing.billed(earning, whom, moment));
        }
        for (Earning paid : earnings(spec, "transfers", whom, moment)) {
            if (newPayer.isEmpty() || paid.measure().kind() != Measure.Kind.COST) {
                throw paid.place().error("A transfer is a cost measure, in a model with payers.");
            }
            if (billing.isSetFor(paid.measure())) {
                throw paid.place().error("A transfer is paid by the new payer, so its measure can have no 'paid_by'.");
            }
            earnings.add(paid.of(terms.apply(Operation.NEGATE, paid.amount())));
            earnings.addAll(billing.charged(paid, newPayer.get()));
        }
        List<Transition> transitions = byNextLevel(new Transition(
                flow,
                from,
                to,
                hazard,
                amount,
                where,
                spread,
                destination,
                earnings,
                from.isEmpty() ? traits.onEntry(to, moment) : List.of(),
                changes(spec, whom, moment)));
        for (Dimension dimension : Terms.dimensionsOf(transitions.get(0).terms().toList())) {
            if (!had.contains(dimension) && !spread.contains(dimension)) {
                throw spec.error("This flow varies by " + dimension + ", which "
                        + from.map(state -> "people in '" + state + "' do not have.")
                                .orElse("its entrants are not spread over."));
            }
        }
        return transitions;
    }

    /**
     * A probability by {@code next} with {@code set: {health: next}} is a matrix, whose columns nobody has as a
     * dimension. It stands for one transition to each column.
     */
    private List<Transition> byNextLevel(Transition whole) {
        Terms terms = clocks.terms();
        Optional<Dimension> column = whole.from()
                .filter(any -> whole.hazard() != Hazard.NUMBER)
                .flatMap(from -> whole.amount().dimensions().stream()
                        .filter(dimension -> !from.dimensions().contains(dimension)
                                && !whole.to().dimensions().contains(dimension))
                        .filter(dimension -> whole.destination().containsValue(terms.level(dimension)))
                        .findFirst());
        return column.map(next -> IntStream.range(0, next.size())
                        .mapToObj(level -> atLevel(whole, term -> terms.at(term, next, level)))
                        .toList())
                .orElse(List.of(whole));
    }

    private static Transition atLevel(Transition whole, UnaryOperator<Term> at) {
        Map<Dimension, Term> destination = new LinkedHashMap<>(whole.destination());
        destination.replaceAll((dimension, term) -> at.apply(term));
        return new Transition(
                whole.flow(),
                whole.from(),
                whole.to(),
                whole.hazard(),
                at.apply(whole.amount()),
                at.apply(whole.where()),
                whole.spread(),
                destination,
                whole.earnings().stream()
                        .map(earning -> earning.of(at.apply(earning.amount())))
                        .toList(),
                whole.entering(),
                whole.changes().stream()
                        .map(change -> new Trait.Setting(change.trait(), at.apply(change.value())))
                        .toList());
    }

    static boolean takesTheRest(Node.Mapping spec) {
        return spec.get("probability").orElse(null) instanceof Node.Scalar word
                && word.value().equals("rest");
    }

    private static Hazard hazardOf(Node.Mapping spec) {
        if (takesTheRest(spec)) {
            return Hazard.REST;
        }
        return AMOUNTS.stream()
                .filter(spec::has)
                .findAny()
                .map(key -> key.equals("after") ? Hazard.FIXED_STAY : Hazard.valueOf(key.toUpperCase(Locale.ROOT)))
                .orElse(Hazard.PROBABILITY);
    }

    private Term amount(Node.Mapping spec, Optional<State> whom, int moment) {
        return AMOUNTS.stream()
                .flatMap(key -> spec.get(key).stream())
                .findAny()
                .map(node -> binder.number(node, whom, moment))
                .orElse(clocks.terms().constant(1));
    }

    private Map<Dimension, Term> settings(Node.Mapping spec, State to, Optional<State> whom, int moment) {
        Map<Dimension, Term> settings = new LinkedHashMap<>();
        for (Node.Entry entry : spec.entriesOf("set")) {
            if (traits.named(entry.name()).isPresent()) {
                continue;
            }
            Dimension dimension =
                    clocks.compartments().dimension(entry.name(), entry.key().place());
            if (!to.dimensions().contains(dimension)) {
                throw entry.key().error("People in '" + to + "' have no " + dimension + " to set.");
            }
            settings.put(dimension, binder.typed(entry.value(), whom, moment, dimension.names()));
        }
        return settings;
    }

    private List<Trait.Setting> changes(Node.Mapping spec, Optional<State> whom, int moment) {
        return spec.entriesOf("set").stream()
                .flatMap(entry -> traits
                        .named(entry.name())
                        .map(trait -> new Trait.Setting(trait, binder.number(entry.value(), whom, moment)))
                        .stream())
                .toList();
    }

    private Term firstLevel(Dimension dimension, State to, Node.Mapping spec, int moment) {
        if (dimension.name().equals(Clocks.IN_STATE)) {
            return clocks.terms().constant(clocks.moments().inSetup(moment) ? 1 : 0);
        }
        int level = dimension
                .defaultLevel()
                .orElseThrow(() -> spec.error("People who enter '" + to + "' need a " + dimension
                        + ". Give it under 'set', or spread them with an amount that varies by " + dimension + "."));
        return clocks.terms().constant(dimension.valueOf(level));
    }

    private List<Earning> earnings(Node.Mapping spec, String key, Optional<State> whom, int moment) {
        return spec.entriesOf(key).stream()
                .flatMap(entry -> measures
                        .earned(
                                measures.earnable(entry.key()),
                                binder.number(entry.value(), whom, moment),
                                moment,
                                entry.value().place())
                        .stream())
                .toList();
    }
}
