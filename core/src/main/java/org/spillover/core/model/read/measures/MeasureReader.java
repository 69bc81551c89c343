package org.spillover.core.model.read.measures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.Words;
import org.spillover.core.model.Better;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Measure.Kind;
import org.spillover.core.model.MeasureFormula;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Counting;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.bind.Vocabulary;
import org.spillover.core.valuation.ReportedMeasure;

/** Reads {@code measures}, and works out what is counted at which moment. */
public final class MeasureReader {

    /** What the model says for all its measures. */
    private record Defaults(List<Counting.Point> points, Optional<Node> atArrival) {}

    private final Clocks clocks;
    private final Terms terms;
    private final Binder binder;
    private final Vocabulary vocabulary;
    private final Counting counting;
    private final Billing billing;
    private final Problems problems;
    private final Problems warnings;
    private final List<Measure> measures = new ArrayList<>();
    private final Set<String> unreadable = new HashSet<>();
    private final Map<String, List<Counting.Share>> flowShares = new HashMap<>();
    private final List<Accrual> accruals = new ArrayList<>();
    private boolean usualRuleIsUsed;

    public MeasureReader(
            Clocks clocks,
            Binder binder,
            Vocabulary vocabulary,
            Counting counting,
            Problems problems,
            Problems warnings) {
        this.clocks = clocks;
        this.terms = clocks.terms();
        this.binder = binder;
        this.vocabulary = vocabulary;
        this.counting = counting;
        this.billing = new Billing(clocks, binder);
        this.problems = problems;
        this.warnings = warnings;
    }

    public List<Measure> read(Node.Mapping file, String currency) {
        Defaults usual = new Defaults(
                file.read("counting", counting::read, problems).orElse(List.of(counting.atStart())),
                file.get("earned_at")
                        .filter(node -> problems.attempt(() -> isArrival(node)).orElse(false)));
        List<Node.Entry> entries = file.require("measures").mapping().entries();
        if (entries.isEmpty()) {
            throw file.require("measures").error("A model needs at least one measure.");
        }
        for (Node.Entry entry : entries) {
            int before = measures.size();
            problems.check(() -> add(entry, usual, currency));
            if (measures.size() == before) {
                unreadable.add(entry.name());
            }
        }
        if (!usualRuleIsUsed && !problems.any()) {
            file.get("counting")
                    .filter(any -> !usual.points().equals(List.of(counting.atStart())))
                    .ifPresent(rule -> warnings.add(
                            rule.place(),
                            "No measure follows this 'counting'. It applies to 'per_year' and 'per_cycle', and with"
                                    + " 'earned_at: arrival' to what flows earn."));
        }
        return List.copyOf(measures);
    }

    public Billing billing() {
        return billing;
    }

    public List<Accrual> accruals() {
        return List.copyOf(accruals);
    }

    /** What a flow earns of a measure, split by the dates that its parts have. */
    public List<Earning> earned(Measure measure, Term amount, int moment, Place place) {
        List<Counting.Share> shares = clocks.moments().inSetup(moment)
                ? counting.atDeparture()
                : flowShares.getOrDefault(measure.name(), counting.atDeparture());
        return shares.stream()
                .map(share -> new Earning(
                        measure,
                        share.offset(),
                        share.deferred(),
                        terms.times(amount, share.weight()),
                        OptionalInt.empty(),
                        place))
                .toList();
    }

    /** The measure that a flow names under {@code earns} or {@code transfers}. */
    public Measure earnable(Node.Scalar name) {
        Measure measure = measures.stream()
                .filter(candidate -> candidate.name().equals(name.value()))
                .findAny()
                .orElseThrow(() -> unreadable.contains(name.value())
                        ? Problems.alreadyReported()
                        : name.error(Suggestion.unknown(
                                "measure",
                                name.value(),
                                measures.stream().map(Measure::name).toList())));
        if (measure.formula().isPresent()) {
            throw name.error("'" + measure.name() + "' is worked out by its formula, so no flow can earn it.");
        }
        return measure;
    }

    private void add(Node.Entry entry, Defaults usual, String currency) {
        Vocabulary.requireIdentifier(entry.key());
        if (entry.name().equals(ReportedMeasure.TOTAL_COST) || entry.name().equals(ReportedMeasure.NET_SOCIAL_VALUE)) {
            throw entry.key().error("'" + entry.name() + "' is worked out for every model. Choose another name.");
        }
        Node.Mapping spec = entry.value().mapping();
        Optional<String> formulaKey =
                Stream.of("formula", "formula_by_year").filter(spec::has).findFirst();
        Kind kind;
        if (formulaKey.isPresent()) {
            spec.allowOnly(problems, formulaKey.get(), "better", "label", "unit");
            kind = spec.has("formula") ? Kind.FORMULA : Kind.FORMULA_BY_YEAR;
        } else {
            spec.allowOnly(
                    problems,
                    "kind",
                    "per_year",
                    "per_cycle",
                    "people",
                    "amount",
                    "counting",
                    "earned_at",
                    "paid_by",
                    "better",
                    "label",
                    "unit",
                    "formula",
                    "formula_by_year");
            kind = Words.choose("kind", spec.require("kind"), List.of(Kind.COST, Kind.HEALTH, Kind.COUNT, Kind.STOCK));
        }
        Measure measure = new Measure(
                measures.size(),
                entry.name(),
                spec.get("label").map(Node::text).orElse(entry.name()),
                spec.get("unit").map(Node::text).orElse(kind == Kind.COST ? currency : ""),
                kind,
                spec.read("better", Better::read, problems),
                formulaKey.map(spec::require).map(this::formula));
        measures.add(measure);
        if (formulaKey.isEmpty()) {
            billing.read(measure, spec);
            accrue(measure, spec, usual);
        }
    }

    private MeasureFormula formula(Node written) {
        return new MeasureFormulaReader(written, measures, unreadable, vocabulary, clocks.timeline())
                .read(binder.parse(written));
    }

    private static boolean isArrival(Node when) {
        return Words.require("earned_at", when.text(), List.of("departure", "arrival"), when.place()) == 1;
    }

    private void accrue(Measure measure, Node.Mapping spec, Defaults usual) {
        boolean stock = measure.kind() == Kind.STOCK;
        if (stock ? spec.has("per_year") || spec.has("per_cycle") : spec.has("people")) {
            throw spec.error("A stock takes 'people'; other measures take 'per_year' or 'per_cycle'.");
        }
        if (stock && spec.has("earned_at")) {
            throw spec.require("earned_at")
                    .error("A stock is neither weighed nor discounted, so it takes no 'earned_at'.");
        }
        Optional<List<Counting.Point>> own = spec.get("counting").map(counting::read);
        List<Counting.Point> points =
                stock ? forStock(own.orElse(List.of(counting.atEnd()))) : own.orElse(usual.points());
        for (Counting.Point point : points) {
            spec.get("per_year").ifPresent(node -> perPerson(measure, node, point, true));
            spec.get("per_cycle").ifPresent(node -> perPerson(measure, node, point, false));
            spec.get("people").ifPresent(node -> perPerson(measure, node, point, false));
        }
        spec.get("amount").ifPresent(node -> {
            (own.isPresent() ? points : List.of(counting.atStart())).forEach(point -> lump(measure, node, point));
            if (own.isEmpty() && !points.equals(List.of(counting.atStart()))) {
                warnIfItCounts(node);
            }
        });
        Optional<Node> atArrival =
                spec.has("earned_at") ? spec.get("earned_at").filter(MeasureReader::isArrival) : usual.atArrival();
        atArrival
                .filter(any -> !stock)
                .ifPresent(asked -> flowShares.put(measure.name(), counting.atArrival(points, asked)));
        usualRuleIsUsed |= own.isEmpty()
                && (flowShares.containsKey(measure.name()) || spec.has("per_year") || spec.has("per_cycle"));
        if (own.isPresent()
                && !flowShares.containsKey(measure.name())
                && Stream.of("per_year", "per_cycle", "people", "amount").noneMatch(spec::has)) {
            warnings.add(
                    spec.require("counting").place(),
                    "'counting' has no effect here: what flows earn is taken in full."
                            + (stock ? "" : " To weigh that too, add 'earned_at: arrival'."));
        }
    }

    /** A stock is not discounted, and has a level before the first cycle too. */
    private List<Counting.Point> forStock(List<Counting.Point> points) {
        return Stream.concat(
                        points.stream()
                                .map(point -> new Counting.Point(point.moment(), 0, point.weight(), Optional.empty())),
                        Stream.of(new Counting.Point(
                                clocks.moments().modelStart(), 0, terms.constant(1), Optional.empty())))
                .toList();
    }

    private void warnIfItCounts(Node amount) {
        Term value = binder.number(amount, Optional.empty(), clocks.moments().cycleStart());
        if (value.parts().stream()
                .anyMatch(part ->
                        part.form() instanceof Term.Count && !clocks.moments().inSetup(part.moment()))) {
            warnings.add(
                    amount.place(),
                    "An 'amount' counts people as the cycle starts, unless its own measure has a 'counting'. Add the"
                            + " one that you mean, or 'counting: start' to keep this.");
        }
    }

    private void perPerson(Measure measure, Node node, Counting.Point point, boolean perYear) {
        Compartments compartments = clocks.compartments();
        for (State state : compartments.states()) {
            Optional<Node> value = node instanceof Node.Mapping byState
                    ? binder.forState(byState, state)
                    : Optional.of(node).filter(everybody -> !state.absorbing());
            value.ifPresent(given -> problems.check(() -> {
                Term each = binder.number(given, Optional.of(state), point.moment());
                if (each.is(0)) {
                    return;
                }
                if (state.absorbing() && measure.kind() != Kind.STOCK) {
                    throw given.error("People in the absorbing state '" + state
                            + "' earn nothing. For a one-off amount, put 'earns' on the flow there.");
                }
                Earning whole = new Earning(measure, point.offset(), each, given.place());
                for (Earning part : billing.billed(whole, Optional.of(state), point.moment())) {
                    Calls.requireWithin(
                            state, Terms.dimensionsOf(List.of(part.amount(), point.weight())), given.place());
                    accruals.add(new Accrual(point.moment(), Optional.of(state), part, perYear, point.weight()));
                }
            }));
        }
    }

    private void lump(Measure measure, Node node, Counting.Point point) {
        int moment = point.moment();
        double offset = measure.kind() == Kind.STOCK ? counting.withinCycle() : point.offset();
        Term amount = binder.number(node, Optional.empty(), moment);
        if (amount.personal() && !clocks.continuous()) {
            throw node.error("An 'amount' belongs to nobody, so it cannot use a person's traits or time in state.");
        }
        if (clocks.compartments()
                .payer()
                .filter(payer -> !amount.dimensions().contains(payer))
                .isPresent()) {
            throw node.error("Say whose amount this is, as in if(payer == ..., amount, 0).");
        }
        Earning earning = new Earning(measure, offset, amount, node.place());
        accruals.add(new Accrual(moment, Optional.empty(), earning, false, point.weight()));
    }
}
