package org.spillover.core.engine;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Departures.Departure;
import org.spillover.core.engine.Factors.Range;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Program.Accrual;
import org.spillover.core.model.Program.Earning;
import org.spillover.core.model.Program.Stage;
import org.spillover.core.model.Program.Transition;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;

/**
 * Lays one stage out on rows. A step's flows act at once, yet people are moved in place: a row gives up its people
 * before any other sends it more. Only where flows form a loop do arrivals wait in a row of their own.
 */
final class PhaseBuilder {
    private final Columns columns;
    private final Population population;
    private final Fields fields;
    private final Ledger ledger;
    private final Stage stage;
    private final Factor whole;
    private final Move.Bench bench;
    private final Map<Row, List<Route>> routes = new LinkedHashMap<>();
    private final Set<Factors> amounts = new LinkedHashSet<>();
    private final Set<Row> departed = new HashSet<>();
    private final Map<Row, Row> arrivals = new LinkedHashMap<>();
    private final Map<State, @Nullable Row[]> scattered = new HashMap<>();

    PhaseBuilder(Columns columns, Population population, Fields fields, Ledger ledger, Stage stage) {
        this.columns = columns;
        this.population = population;
        this.fields = fields;
        this.ledger = ledger;
        this.stage = stage;
        this.whole = Factor.one(columns.capacity());
        this.bench = new Move.Bench(new Row(columns.capacity(), columns.nowhere(), column -> ""), whole);
    }

    /** @param traced the states whose people the trace records at this moment */
    Phase build(List<State> traced) {
        Census.Builder census = new Census.Builder();
        stage.accruals().forEach(accrual -> accrue(accrual, census));
        for (State state : traced) {
            population
                    .rows(state)
                    .forEach(row ->
                            census.add(row, new Tally(whole, ledger.people(state, row.address), Fault.Culprit.NOBODY)));
        }
        stage.movement().transitions().forEach(this::route);
        List<Departure> departures = new ArrayList<>();
        for (Row source : destinationsFirst()) {
            departures.add(departure(source));
            departed.add(source);
        }
        List<Phase.Demand> demands = stage.movement().supplies().stream()
                .map(supply -> new Phase.Demand(
                        fields.of(supply.shortfall()),
                        new Fault.Culprit(
                                supply.flow().place(), name(supply.flow().label()))))
                .toList();
        List<Phase.Waiting> waiting = new ArrayList<>();
        arrivals.forEach((target, held) -> waiting.add(new Phase.Waiting(held, target)));
        return new Phase(
                stage.moment(),
                census.build(ledger.line()),
                demands,
                new Departures(departures, List.copyOf(amounts)),
                waiting,
                whole);
    }

    private void accrue(Accrual accrual, Census.Builder census) {
        List<Row> rows = accrual.state()
                .map(population::rows)
                .orElseGet(() -> columns.addresses(TraceLayout.dimensionsOf(accrual)).stream()
                        .map(address -> population.unit("the amount", address))
                        .toList());
        Fault.Culprit culprit = culprit(accrual.earning());
        rows.forEach(row -> census.add(row, tally(accrual.earning(), row.address, culprit)));
    }

    private static Fault.Culprit culprit(Earning earning) {
        return new Fault.Culprit(
                earning.place(), "the value of '" + earning.measure().name() + "' is");
    }

    private Tally tally(Earning earning, int[] address, Fault.Culprit culprit) {
        return new Tally(
                fields.factor(earning.amount(), Range.FINITE, address), ledger.earned(earning, address), culprit);
    }

    private void route(Transition flow) {
        List<Row> sources = flow.from()
                .map(population::rows)
                .orElseGet(() -> columns.addresses(columns.nowhere(), flow.spread(), flow.to()).stream()
                        .map(address -> population.unit("entrants", address))
                        .toList());
        List<Dimension> spread = flow.from().isPresent() ? flow.spread() : List.of();
        for (Row source : sources) {
            for (int[] address : columns.addresses(source.address, spread, flow.to())) {
                if (canHappen(flow.possible(), address) && canHappen(flow.amount(), address)) {
                    routes.computeIfAbsent(source, any -> new ArrayList<>())
                            .add(Route.of(flow, address, fields, population, columns));
                }
            }
        }
    }

    private boolean canHappen(Term term, int[] address) {
        if (term.moment() != Term.FIXED) {
            return true;
        }
        Factor factor = fields.factor(term, Range.FINITE, address);
        return factor.faulty || factor.from < factor.to;
    }

    /** The source rows in depth-first post-order, kept on a stack of our own since a tunnel can be very long. */
    private List<Row> destinationsFirst() {
        record Visit(Row row, Iterator<Route> onward) {}
        List<Row> order = new ArrayList<>();
        Set<Row> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (Row root : routes.keySet()) {
            if (seen.add(root)) {
                path.push(new Visit(root, routesFrom(root).iterator()));
            }
            while (!path.isEmpty()) {
                Visit visit = path.getFirst();
                if (visit.onward().hasNext()) {
                    visit.onward()
                            .next()
                            .row()
                            .filter(routes::containsKey)
                            .filter(seen::add)
                            .ifPresent(next ->
                                    path.push(new Visit(next, routesFrom(next).iterator())));
                } else {
                    order.add(path.pop().row());
                }
            }
        }
        return order;
    }

    private List<Route> routesFrom(Row source) {
        return Objects.requireNonNull(routes.get(source));
    }

    private Departure departure(Row source) {
        List<Route> own = routesFrom(source);
        Route first = own.get(0);
        List<Move> moves = own.stream().map(this::move).toList();
        Factor exits = first.flow()
                .from()
                .map(state -> Objects.requireNonNull(stage.movement().leaving().get(state)))
                .map(leaving -> own.size() == 1 && leaving.equals(first.flow().amount())
                        ? moves.get(0).share()
                        : amount(leaving, Range.EXITS, source.address))
                .orElse(null);
        String flows = own.stream()
                .map(route -> route.flow().flow().label())
                .distinct()
                .collect(joining("' and '"));
        Fault.Culprit culprit = culprit(first.flow(), "the probabilities of " + name(flows) + " sum to");
        return new Departure(source, moves, exits, culprit, own.size() == 1 ? first.advancesBelow(source, columns) : 0);
    }

    private Factor amount(Term term, Range range, int[] address) {
        Factors factors = fields.factors(term, range);
        amounts.add(factors);
        return factors.at(address);
    }

    private static Fault.Culprit culprit(Transition flow, String what) {
        return new Fault.Culprit(flow.flow().place(), what);
    }

    private Move move(Route route) {
        Transition flow = route.flow();
        boolean entering = flow.from().isEmpty();
        Factor share = amount(flow.amount(), entering ? Range.PEOPLE : Range.PROBABILITY, route.address());
        int[] earner = entering ? entrant(route) : route.address();
        List<Tally> tallies = flow.earnings().stream()
                .map(earning -> tally(earning, earner, culprit(earning)))
                .toList();
        Fault.Culprit culprit =
                culprit(flow, name(flow.flow().label()) + (entering ? " has the number" : " has the probability"));
        return new Move(share, way(route), tallies, culprit, bench);
    }

    /** Entrants earn at the levels that they are given. */
    private static int[] entrant(Route route) {
        int[] address = route.address();
        for (Scatter.Coordinate coordinate : route.coordinates()) {
            Dimension dimension = coordinate.dimension();
            if (address[dimension.index()] == Columns.ABSENT && TraceLayout.knows(route.flow(), dimension)) {
                address =
                        Columns.with(address, dimension, Math.max(dimension.levelOf(coordinate.at(0)), Columns.ABSENT));
            }
        }
        return address;
    }

    private Move.Way way(Route route) {
        Transition flow = route.flow();
        if (route.row().isPresent() && route.keepsColumns(columns)) {
            Row target = route.row().get();
            if (flow.to().absorbing() && !columns.areLanes()) {
                return new Move.Absorbed(target);
            }
            return new Move.Straight(
                    routes.containsKey(target) && !departed.contains(target) ? arrivalsAt(target) : target);
        }
        Grid grid = population.grid(flow.to());
        @Nullable
        Row[] held = scattered.computeIfAbsent(flow.to(), state -> {
            @Nullable Row[] rows = new Row[grid.size()];
            population.rows(state).forEach(row -> rows[grid.cellAt(row.address)] = arrivalsAt(row));
            return rows;
        });
        return new Scatter(
                route.coordinates(),
                columns.areLanes(),
                cell -> held[cell],
                culprit(flow, name(flow.flow().label())));
    }

    private Row arrivalsAt(Row target) {
        return arrivals.computeIfAbsent(target, Row::twin);
    }

    private String name(String flow) {
        return "the flow '" + flow + "' in step '" + stage.movement().step() + "'";
    }
}
