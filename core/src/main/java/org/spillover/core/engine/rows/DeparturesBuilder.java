package org.spillover.core.engine.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Flow;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.compile.CompiledStep;

/**
 * Orders one step's moves. Its flows act at once, yet people are moved in place: a row gives up its people before any
 * other sends it more. Only where flows form a loop, or lead anywhere, do arrivals wait until the step's end.
 */
final class DeparturesBuilder {
    /** One flow out of one row. */
    private record Route(
            FlowPlan plan, int[] address, @Nullable PeopleRow target) {}

    /** What becomes of a row's people. */
    private record Fate(List<Move> moves, @Nullable Factor exits, int advancesBelow) {}

    /** Gathering rows that fare alike takes a sweep more, which fewer than this do not repay. */
    private static final int LEAST_GATHERED = 6;

    private final StepBuilder memory;
    private final CompiledStep step;
    private final List<Factors> amounts = new ArrayList<>();
    private final List<Factors> earnings = new ArrayList<>();
    private final Map<State, Factors> exits = new HashMap<>();
    private final Map<PeopleRow, List<Route>> routes = new LinkedHashMap<>();
    private final Set<PeopleRow> departed = new HashSet<>();
    private final Map<FlowPlan, Scatter.Destinations> scattered = new HashMap<>();
    private final HeldArrivals held;
    /** Whether everybody stays in their row, so that a row can be shifted without regard to arrivals. */
    private boolean withinRows = true;

    DeparturesBuilder(StepBuilder memory, CompiledStep step) {
        this.memory = memory;
        this.step = step;
        this.held = new HeldArrivals(memory.population(), memory.working());
    }

    Departures build() {
        step.transitions().forEach(flow -> route(new FlowPlan(flow, step, memory)));
        List<PeopleRow> rows = destinationsFirst();
        List<Fate> fates = new ArrayList<>();
        for (PeopleRow row : rows) {
            fates.add(fate(row));
            departed.add(row);
        }
        List<Departure> departures = new ArrayList<>();
        int first = 0;
        while (first < rows.size()) {
            Fate fate = fates.get(first);
            int end = first + 1;
            while (end < rows.size() && fate.exits() != null && fates.get(end).equals(fate)) {
                end++;
            }
            end = end - first >= LEAST_GATHERED ? end : first + 1;
            departures.add(new Departure(
                    rows.subList(first, end),
                    fate.moves(),
                    fate.exits(),
                    fate.advancesBelow(),
                    overdrawn(rows.get(first))));
            first = end;
        }
        amounts.addAll(exits.values());
        return new Departures(departures, amounts, earnings, held, memory);
    }

    private void route(FlowPlan plan) {
        amounts.add(plan.amounts);
        plan.earners.forEach(earner -> earnings.add(earner.amounts()));
        for (PeopleRow source : plan.sources()) {
            for (int[] address : plan.addresses(source)) {
                Route route = new Route(plan, address, plan.target(address));
                routes.computeIfAbsent(source, any -> new ArrayList<>()).add(route);
                withinRows &= source.equals(route.target());
            }
        }
    }

    /** The source rows in depth-first post-order, kept on a stack of our own since a tunnel can be very long. */
    private List<PeopleRow> destinationsFirst() {
        record Visit(PeopleRow row, Iterator<Route> onward) {}
        List<PeopleRow> order = new ArrayList<>();
        Set<PeopleRow> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (PeopleRow root : routes.keySet()) {
            if (seen.add(root)) {
                path.push(new Visit(root, routesFrom(root).iterator()));
            }
            while (!path.isEmpty()) {
                Iterator<Route> onward = path.getFirst().onward();
                if (!onward.hasNext()) {
                    order.add(path.pop().row());
                    continue;
                }
                PeopleRow next = onward.next().target();
                if (next != null && routes.containsKey(next) && seen.add(next)) {
                    path.push(new Visit(next, routesFrom(next).iterator()));
                }
            }
        }
        return order;
    }

    private List<Route> routesFrom(PeopleRow source) {
        return Objects.requireNonNull(routes.get(source));
    }

    private Fate fate(PeopleRow source) {
        List<Route> own = routesFrom(source);
        Route first = own.get(0);
        return new Fate(
                own.stream().map(this::move).toList(),
                first.plan()
                        .flow
                        .from()
                        .map(state -> exits(state, first.plan()).at(source.address))
                        .orElse(null),
                withinRows && own.size() == 1 ? first.plan().advancesBelow(first.address()) : 0);
    }

    private Factors exits(State state, FlowPlan any) {
        Term leaving = Objects.requireNonNull(step.leaving().get(state));
        // A state's only flow serves as its exits too, which halves what the cache has to hold.
        return leaving.equals(any.flow.amount())
                ? any.amounts
                : exits.computeIfAbsent(state, key -> memory.factors().of(leaving, Factors.Range.EXITS));
    }

    private Supplier<Fault.Culprit> overdrawn(PeopleRow row) {
        List<Flow> flows =
                routesFrom(row).stream().map(route -> route.plan().flow.flow()).toList();
        String name = step.name();
        return () -> {
            String labels = flows.stream()
                    .map(flow -> "'" + flow.label() + "'")
                    .distinct()
                    .collect(joining(" and "));
            return new Fault.Culprit(
                    flows.get(0).place(), "the probabilities of " + labels + " in step '" + name + "' sum to");
        };
    }

    private Move move(Route route) {
        FlowPlan plan = route.plan();
        Factor share = plan.amounts.at(route.address());
        Tallies earned = plan.earnings(route.address());
        PeopleRow target = route.target();
        if (target == null || !plan.keepsColumns()) {
            Scatter.Destinations destinations = scattered.computeIfAbsent(plan, any -> plan.destinations(held));
            return new Move(share, null, new Scatter(destinations, route.address()), earned, false, plan.culprit);
        }
        if (!earned.isEmpty() && (share.byColumn || earned.needColumns())) {
            return new Move(share, held.at(target, earned), null, earned, true, plan.culprit);
        }
        boolean yetToLeave = routes.containsKey(target) && !departed.contains(target);
        return new Move(share, yetToLeave ? held.at(target, Tallies.NONE) : target, null, earned, false, plan.culprit);
    }
}
