package org.spillover.core.model.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;

/** Turns a counting rule into the points of a cycle at which people are counted. */
public final class Counting {
    /**
     * @param offset how far into the cycle the count is dated, in cycles
     * @param onArrival the weight that it gives to those who move in this cycle, which for an opening count is its
     *     weight in the next; empty for a count at a step
     */
    public record Point(int moment, double offset, Term weight, Optional<Term> onArrival) {}

    /**
     * The share of what a flow earns that goes with one count of those who arrive.
     *
     * @param deferred whether that count opens the next cycle
     */
    public record Share(double offset, boolean deferred, Term weight) {}

    private enum Rule {
        START,
        END,
        TRAPEZOID,
        SIMPSON
    }

    private final Clocks clocks;
    private final Terms terms;
    private final Moments moments;
    private final Binder binder;
    private final List<String> steps;
    private final Optional<Double> discountAt;
    private boolean usesSimpson;

    public Counting(Clocks clocks, Binder binder, List<String> steps, Optional<Double> discountAt) {
        this.clocks = clocks;
        this.terms = clocks.terms();
        this.moments = clocks.moments();
        this.binder = binder;
        this.steps = steps;
        this.discountAt = discountAt;
    }

    /** Reads {@code discount_at} as a fraction of the cycle. */
    public static double discountAt(Node at) {
        return Words.require("discount_at", at.text(), List.of("start", "middle", "end"), at.place()) / 2.0;
    }

    /** The date of whatever happens within a cycle rather than at its end. */
    public double withinCycle() {
        return discountAt.orElse(0.0);
    }

    public boolean usesSimpson() {
        return usesSimpson;
    }

    public Point atStart() {
        return opening(terms.constant(1), terms.constant(1));
    }

    public Point atEnd() {
        return closing(terms.constant(1));
    }

    public List<Point> read(Node node) {
        if (node instanceof Node.Mapping mapping) {
            mapping.requireOnly("weights", "before", "after", "during");
            if (mapping.entries().size() != 1) {
                throw node.error("Give exactly one of weights, before, after and during.");
            }
            Node.Entry rule = mapping.entries().get(0);
            return rule.name().equals("weights") ? weighted(rule.value()) : atStep(rule.name(), rule.value());
        }
        return switch (Words.choose("counting", node, List.of(Rule.values()))) {
            case START -> List.of(atStart());
            case END -> List.of(atEnd());
            case TRAPEZOID -> List.of(opening(terms.constant(0.5), terms.constant(0.5)), closing(terms.constant(0.5)));
            case SIMPSON -> simpson(node);
        };
    }

    /** Each pair of cycles weighs its three counts 1/3, 4/3, 1/3; the two cycles share the middle one. */
    private List<Point> simpson(Node rule) {
        if (!clocks.timeline().canBePaired()) {
            throw rule.error("Simpson's rule takes cycles in pairs of one length, from the end of the run-in. These"
                    + " do not pair up, so use trapezoid.");
        }
        usesSimpson = true;
        Term reported = terms.minus(cycle(), terms.constant(clocks.timeline().runInCycles()));
        Term odd = terms.apply(Operation.MOD, reported, terms.constant(2));
        Term third = terms.constant(1.0 / 3);
        Term twoThirds = terms.constant(2.0 / 3);
        Term closing = terms.apply(Operation.IF, odd, twoThirds, third);
        return List.of(opening(terms.apply(Operation.IF, odd, third, twoThirds), closing), closing(closing));
    }

    /** What a flow earns, in full and as it happens. */
    public List<Share> atDeparture() {
        return List.of(new Share(withinCycle(), false, terms.constant(1)));
    }

    /**
     * What a flow earns, weighted and dated as its people are on arrival: by the count that closes the cycle, and by the
     * one that opens the next.
     */
    public List<Share> atArrival(List<Point> points, Node asked) {
        List<Share> shares = new ArrayList<>();
        for (Point point : points) {
            Term weight = point.onArrival()
                    .orElseThrow(() -> asked.error(
                            "Arrivals are weighed by the counts between cycles, but this 'counting' is at a step."));
            if (!weight.is(0)) {
                shares.add(new Share(point.offset(), point.moment() != moments.cycleEnd(), weight));
            }
        }
        return shares;
    }

    private List<Point> weighted(Node weights) {
        Term first;
        Term each;
        if (weights instanceof Node.Sequence list) {
            int needed = clocks.timeline().cycles() + 1;
            if (clocks.timeline().equals(Timeline.STAND_IN)) {
                throw Problems.alreadyReported();
            }
            if (list.items().size() != needed) {
                throw list.error("Expected " + needed + " weights, one for time 0 and one for each cycle, but found "
                        + list.items().size() + ".");
            }
            List<Double> values = list.items().stream().map(Node::number).toList();
            first = terms.constant(values.get(0));
            each = terms.element(values, cycle());
        } else {
            first = binder.number(weights, Optional.empty(), moments.modelStart());
            each = binder.number(weights, Optional.empty(), moments.cycleEnd());
        }
        return List.of(
                opening(
                        terms.where(terms.apply(Operation.EQUAL, cycle(), terms.constant(1)), first),
                        terms.constant(0)),
                closing(each));
    }

    private List<Point> atStep(String when, Node name) {
        int step = Words.require("step", name.text(), steps, name.place());
        List<Integer> before =
                when.equals("during") ? List.of(step, step + 1) : List.of(when.equals("before") ? step : step + 1);
        return before.stream()
                .map(next -> new Point(
                        moments.beforeStep(next), withinCycle(), terms.constant(1.0 / before.size()), Optional.empty()))
                .toList();
    }

    private Term cycle() {
        return clocks.cycle(moments.cycleStart());
    }

    private Point opening(Term weight, Term next) {
        return new Point(moments.cycleStart(), withinCycle(), weight, Optional.of(next));
    }

    private Point closing(Term weight) {
        return new Point(moments.cycleEnd(), discountAt.orElse(1.0), weight, Optional.of(weight));
    }
}
