package org.spillover.core.engine.cohort;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.cohort.Departures.Departure;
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

    private final StepBuilder memory;
    private final CompiledStep step;
    private final Move.Bench bench;
    private final List<Factors> amounts = new ArrayList<>();
    private final Map<State, Factors> exits = new HashMap<>();
    private final Map<PeopleRow, List<Route>> routes = new LinkedHashMap<>();
    private final Set<PeopleRow> departed = new HashSet<>();
    private final Map<FlowPlan, Scatter> scatters = new HashMap<>();
    private final HeldArrivals held;

    DeparturesBuilder(StepBuilder memory, CompiledStep step) {
        this.memory = memory;
        this.step = step;
        this.bench = Move.Bench.of(memory.columns());
        this.held = new HeldArrivals(memory.population(), bench.whole());
    }

    Departures build() {
        step.transitions().forEach(flow -> route(new FlowPlan(flow, step, memory)));
        List<Departure> departures = new ArrayList<>();
        for (PeopleRow source : destinationsFirst()) {
            departures.add(departure(source));
            departed.add(source);
        }
        amounts.addAll(exits.values());
        return new Departures(departures, amounts, held);
    }

    private void route(FlowPlan plan) {
        amounts.add(plan.amounts);
        for (PeopleRow source : plan.sources()) {
            for (int[] address : plan.addresses(source)) {
                routes.computeIfAbsent(source, any -> new ArrayList<>())
                        .add(new Route(plan, address, plan.target(address)));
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

    private Departure departure(PeopleRow source) {
        List<Route> own = routesFrom(source);
        List<Departures.Leg> legs = new ArrayList<>();
        own.forEach(route -> legs.add(new Departures.Leg(
                route.plan().amounts.at(route.address()), route.plan().move(route.address(), way(route), bench))));
        Route first = own.get(0);
        Factor leaving = first.plan()
                .flow
                .from()
                .map(state -> exits(state, first.plan()).at(source.address))
                .orElse(null);
        int advancesBelow =
                own.size() == 1 && source.equals(first.target()) ? first.plan().advancesBelow(first.address()) : 0;
        Flow[] flows = new Flow[own.size()];
        Arrays.setAll(flows, i -> own.get(i).plan().flow.flow());
        String stepName = step.name();
        return new Departure(source, legs, leaving, advancesBelow, () -> overdrawn(flows, stepName));
    }

    private Factors exits(State state, FlowPlan any) {
        Term leaving = Objects.requireNonNull(step.leaving().get(state));
        // A state's only flow serves as its exits too, which halves what the cache has to hold.
        return leaving.equals(any.flow.amount())
                ? any.amounts
                : exits.computeIfAbsent(state, key -> memory.factors().of(leaving, Factors.Range.EXITS));
    }

    private static Fault.Culprit overdrawn(Flow[] flows, String step) {
        String labels = Arrays.stream(flows)
                .map(flow -> "'" + flow.label() + "'")
                .distinct()
                .collect(joining(" and "));
        return new Fault.Culprit(flows[0].place(), "the probabilities of " + labels + " in step '" + step + "' sum to");
    }

    private Move.Way way(Route route) {
        PeopleRow target = route.target();
        State to = route.plan().flow.to();
        if (target == null || !route.plan().keepsColumns()) {
            return new Move.Scattered(
                    scatters.computeIfAbsent(route.plan(), plan -> plan.scatter(held)), route.address());
        }
        if (to.absorbing() && !memory.columns().areLanes()) {
            return new Move.Absorbed(target);
        }
        return new Move.Straight(routes.containsKey(target) && !departed.contains(target) ? held.at(target) : target);
    }
}
