package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Better;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Measure;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Measure.Kind;
import org.spillover.core.model.MeasureFormula;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Words;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Counting;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.bind.Vocabulary;

/** Reads {@code measures}, and works out what is counted at which moment. */
final class MeasureReader {
    static final String TOTAL_COST = "total_cost";

    private final Clocks clocks;
    private final Terms terms;
    private final Binder binder;
    private final Vocabulary vocabulary;
    private final Counting counting;
    private final Problems problems;
    private final List<Measure> measures = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();
    private final List<Accrual> accruals = new ArrayList<>();

    MeasureReader(Clocks clocks, Binder binder, Vocabulary vocabulary, Counting counting, Problems problems) {
        this.clocks = clocks;
        this.terms = clocks.terms();
        this.binder = binder;
        this.vocabulary = vocabulary;
        this.counting = counting;
        this.problems = problems;
    }

    List<Measure> read(Node.Mapping file, String currency) {
        List<Counting.Point> usual =
                file.read("counting", counting::read, problems).orElse(List.of(counting.atStart()));
        List<Node.Entry> entries = file.require("measures").mapping().entries();
        if (entries.isEmpty()) {
            throw file.require("measures").error("A model needs at least one measure.");
        }
        for (Node.Entry entry : entries) {
            declared.add(entry.name());
            problems.check(() -> add(entry, usual, currency));
        }
        return List.copyOf(measures);
    }

    List<Accrual> accruals() {
        return List.copyOf(accruals);
    }

    /** The measure that a flow names under {@code earns} or {@code transfers}. */
    Measure earnable(Node.Scalar name) {
        Measure measure = measures.stream()
                .filter(candidate -> candidate.name().equals(name.value()))
                .findAny()
                .orElseThrow(() -> declared.contains(name.value())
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

    private void add(Node.Entry entry, List<Counting.Point> usual, String currency) {
        Vocabulary.requireIdentifier(entry.key());
        if (entry.name().equals(TOTAL_COST) || entry.name().equals("net_social_value")) {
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
            accrue(measure, spec, usual);
        }
    }

    private MeasureFormula formula(Node written) {
        return new MeasureFormulaReader(written, measures, vocabulary, clocks.timeline()).read(binder.parse(written));
    }

    private void accrue(Measure measure, Node.Mapping spec, List<Counting.Point> usual) {
        boolean stock = measure.kind() == Kind.STOCK;
        if (stock ? spec.has("per_year") || spec.has("per_cycle") : spec.has("people")) {
            throw spec.error("A stock takes 'people'; other measures take 'per_year' or 'per_cycle'.");
        }
        Term one = terms.constant(1);
        List<Counting.Point> points = new ArrayList<>(
                spec.get("counting").map(counting::read).orElse(stock ? List.of(counting.atEnd()) : usual));
        if (stock) {
            points.replaceAll(point -> new Counting.Point(point.moment(), 0, point.weight()));
            points.add(new Counting.Point(clocks.moments().modelStart(), 0, one));
        }
        for (Counting.Point point : points) {
            spec.get("per_year").ifPresent(node -> perPerson(measure, node, point, true));
            spec.get("per_cycle").ifPresent(node -> perPerson(measure, node, point, false));
            spec.get("people").ifPresent(node -> perPerson(measure, node, point, false));
        }
        spec.get("amount").ifPresent(node -> lump(measure, node));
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
                Calls.requireWithin(state, Terms.dimensionsOf(List.of(each, point.weight())), given.place());
                Earning earning = new Earning(measure, point.offset(), each, OptionalInt.empty(), given.place());
                accruals.add(new Accrual(point.moment(), Optional.of(state), earning, perYear, point.weight()));
            }));
        }
    }

    private void lump(Measure measure, Node node) {
        int moment = clocks.moments().cycleStart();
        Term amount = binder.number(node, Optional.empty(), moment);
        if (clocks.compartments()
                .payer()
                .filter(payer -> !amount.dimensions().contains(payer))
                .isPresent()) {
            throw node.error("Say whose amount this is, as in if(payer == ..., amount, 0).");
        }
        Earning earning = new Earning(measure, counting.withinCycle(), amount, OptionalInt.empty(), node.place());
        accruals.add(new Accrual(moment, Optional.empty(), earning, false, terms.constant(1)));
    }
}
