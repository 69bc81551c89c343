package org.spillover.core.model.bind;

import java.util.List;
import java.util.Optional;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.Words;

/** Turns a counting rule into the points of a cycle at which people are counted. */
public final class Counting {
    /** @param offset how far into the cycle the count is dated, in cycles */
    public record Point(int moment, double offset, Term weight) {}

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
        return opening(terms.constant(1));
    }

    public Point atEnd() {
        return closing(terms.constant(1));
    }

    public List<Point> read(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Problems problems = new Problems();
            mapping.allowOnly(problems, "weights", "before", "after", "during");
            problems.throwIfAny();
            if (mapping.entries().size() != 1) {
                throw node.error("Give exactly one of weights, before, after and during.");
            }
            Node.Entry rule = mapping.entries().get(0);
            return rule.name().equals("weights") ? weighted(rule.value()) : atStep(rule.name(), rule.value());
        }
        return switch (Words.choose("counting", node, List.of(Rule.values()))) {
            case START -> List.of(atStart());
            case END -> List.of(atEnd());
            case TRAPEZOID -> List.of(opening(terms.constant(0.5)), closing(terms.constant(0.5)));
            case SIMPSON -> simpson();
        };
    }

    /** Each pair of cycles weighs its three counts 1/3, 4/3, 1/3; the two cycles share the middle one. */
    private List<Point> simpson() {
        usesSimpson = true;
        Term reported = terms.minus(cycle(), terms.constant(clocks.timeline().runInCycles()));
        Term odd = terms.apply(Operation.MOD, reported, terms.constant(2));
        Term third = terms.constant(1.0 / 3);
        Term twoThirds = terms.constant(2.0 / 3);
        return List.of(
                opening(terms.apply(Operation.IF, odd, third, twoThirds)),
                closing(terms.apply(Operation.IF, odd, twoThirds, third)));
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
                opening(terms.where(terms.apply(Operation.EQUAL, cycle(), terms.constant(1)), first)), closing(each));
    }

    private List<Point> atStep(String when, Node name) {
        int step = Words.require("step", name.text(), steps, name.place());
        List<Integer> before =
                when.equals("during") ? List.of(step, step + 1) : List.of(when.equals("before") ? step : step + 1);
        return before.stream()
                .map(next -> new Point(moments.beforeStep(next), withinCycle(), terms.constant(1.0 / before.size())))
                .toList();
    }

    private Term cycle() {
        return clocks.cycle(moments.cycleStart());
    }

    private Point opening(Term weight) {
        return new Point(moments.cycleStart(), withinCycle(), weight);
    }

    private Point closing(Term weight) {
        return new Point(moments.cycleEnd(), discountAt.orElse(1.0), weight);
    }
}
