package org.spillover.core.imported;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.sheet.Selection;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.input.sheet.Sheet.Cell;

/** One file of a sample. It has a row for each strategy and draw, or a row for each draw and columns for each strategy. */
final class SampleSheet {
    private static final List<String> OWN_HEADINGS = List.of("strategy", "scenario", "cost", "effect", "draw");
    private static final Pattern DIFFERENCE =
            Pattern.compile("(?is)(incr?|incremental|delta|diff|difference)([-_. ].*)?");
    /** Beside costs and effects, these are worked out from them and are no inputs. */
    private static final Pattern RESULT =
            Pattern.compile("(?is)(.*[-_. ])?(incr?|incremental|icer|i?n[mh]?b)([-_. ].*)?");

    private static final String LAYOUTS =
            " Give the columns strategy, cost, effect and, for a sample, draw; or a row for each"
                    + " draw, under headings such as Pill_cost and Pill_effect; or a file of costs and one of effects. Name other"
                    + " headings with --cost and --effect.";

    /** A column that holds one strategy's costs or effects. */
    private record Series(String strategy, int column) {}

    private final Sheet sheet;
    private final Role cost;
    private final Role effect;

    private SampleSheet(Sheet sheet, Role cost, Role effect) {
        this.sheet = sheet;
        this.cost = cost;
        this.effect = effect;
    }

    static SampleSheet read(String file, byte[] content, Role cost, Role effect) {
        // Other tools' headings are common words, which could make a second worksheet fit.
        List<String> all = Stream.of(Role.STRATEGY, Role.DRAW, cost, effect)
                .flatMap(role -> role.headings().stream())
                .toList();
        Sheet sheet = new Problems()
                .attempt(() -> Sheet.ofNumbers(file, content, OWN_HEADINGS))
                .filter(own -> own.header().stream()
                                .filter(cell -> cell.among(OWN_HEADINGS).isPresent())
                                .count()
                        > 2)
                .orElseGet(() -> Sheet.ofNumbers(file, content, all));
        return new SampleSheet(sheet, cost, effect);
    }

    boolean has(String heading) {
        return sheet.find(heading).isPresent();
    }

    /** Passes over a condition on a column that this file lacks, as hesim's QALYs lack its costs' category. */
    SampleSheet where(List<Node.Entry> conditions) {
        Sheet chosen = Selection.of(
                        sheet,
                        conditions.stream()
                                .filter(condition -> has(condition.name()))
                                .toList())
                .sheet();
        return new SampleSheet(chosen, cost, effect);
    }

    /** @param alone whether the file holds nothing but this role's numbers, so that its headings need not say so */
    Outcomes outcomes(Role role, boolean alone) {
        // In a file with a column for each strategy, one of them may be called "Treatment".
        Optional<Integer> strategy = Role.STRATEGY
                .in(sheet)
                .filter(column -> role.in(sheet).isPresent() || has("strategy") || has("strategy_id") || has("value"));
        return strategy.isPresent()
                ? tall(strategy.get(), role, alone)
                : wide(alone ? seriesAlone(role) : series(role), role);
    }

    /**
     * @param draws as the costs name them; rows without a column of draws are taken in that order
     * @param alone whether the file holds nothing but inputs
     */
    SampleInputs inputs(List<String> draws, boolean alone) {
        Optional<Integer> draw = Role.DRAW.in(sheet);
        Map<String, List<List<Cell>>> rows = new HashMap<>();
        if (draw.isEmpty() && sheet.rows().size() != draws.size()) {
            throw Place.of(sheet.file())
                    .error("It has " + sheet.rows().size() + " rows of inputs, for " + draws.size() + " draws.");
        }
        for (int at = 0; at < sheet.rows().size(); at++) {
            List<Cell> row = sheet.rows().get(at);
            rows.computeIfAbsent(
                            draw.isPresent() ? drawIn(row.get(draw.get())) : draws.get(at), key -> new ArrayList<>(1))
                    .add(row);
        }
        Set<Integer> taken = new HashSet<>(draw.stream().toList());
        if (!alone) {
            Stream.of(cost, effect)
                    .forEach(role -> role.in(sheet)
                            .ifPresentOrElse(taken::add, () -> series(role).forEach(one -> taken.add(one.column()))));
        }
        return new SampleInputs(
                sheet,
                IntStream.range(0, sheet.header().size())
                        .filter(column -> !taken.contains(column) && !sheet.holdsRowNames(column))
                        .filter(column -> !sheet.header().get(column).isRemark()
                                && (alone
                                        || !RESULT.matcher(sheet.header()
                                                        .get(column)
                                                        .text())
                                                .matches()))
                        .boxed()
                        .toList(),
                draws.stream()
                        .map(key -> Optional.ofNullable(rows.get(key))
                                .orElseThrow(() ->
                                        Place.of(sheet.file()).error("There are no inputs for draw " + key + ".")))
                        .toList());
    }

    private Outcomes tall(int strategy, Role role, boolean alone) {
        int values = role.in(sheet)
                .or(() -> sheet.column("value").stream()
                        .boxed()
                        .filter(column -> alone)
                        .findFirst())
                .orElseThrow(() -> sheet.header()
                        .get(0)
                        .place()
                        .error(sheet.noColumn(role.headings().get(0))
                                        .problems()
                                        .get(0)
                                        .cause() + " Name another with --" + role.name() + "."));
        List<List<Cell>> rows = totals(strategy).rows();
        Optional<Integer> draw =
                sheet.column("draw").isPresent() || repeats(rows, strategy) ? Role.DRAW.in(sheet) : Optional.empty();
        Outcomes outcomes = new Outcomes(sheet.header().get(values).text());
        Problems problems = new Problems();
        for (List<Cell> row : rows) {
            double value = problems.attempt(row.get(values)::number).orElse(0.0);
            problems.check(() -> {
                Cell name = row.get(strategy);
                if (name.isEmpty()) {
                    throw name.error("It is empty. Every row needs its strategy.");
                }
                outcomes.add(draw.map(column -> drawIn(row.get(column))).orElse(""), name.text(), name, value);
            });
        }
        problems.throwIfAny();
        return outcomes;
    }

    /** hesim gives each category of cost a row, and their sum another. */
    private Sheet totals(int strategy) {
        Sheet totals = sheet.column("category").stream()
                .mapToObj(
                        category -> sheet.where(row -> row.get(category).text().equals("total")))
                .findFirst()
                .orElse(sheet);
        return strategyCount(totals.rows(), strategy) == strategyCount(sheet.rows(), strategy) && has("sample")
                ? totals
                : sheet;
    }

    private static boolean repeats(List<List<Cell>> rows, int strategy) {
        return strategyCount(rows, strategy) < rows.size();
    }

    private static long strategyCount(List<List<Cell>> rows, int strategy) {
        return rows.stream().map(row -> row.get(strategy).text()).distinct().count();
    }

    private Outcomes wide(List<Series> series, Role role) {
        if (series.isEmpty()) {
            throw sheet.header()
                    .get(0)
                    .place()
                    .error("There is no column 'strategy', and none of a strategy's " + role.name() + "." + LAYOUTS);
        }
        Optional<Integer> draw = Role.DRAW.in(sheet);
        boolean dalys = sheet.namesOf(series.get(0).column()).stream().anyMatch(name -> name.matches("(?is).*daly.*"));
        Outcomes outcomes = new Outcomes(dalys ? "DALYs" : role.headings().get(0));
        Problems problems = new Problems();
        List<List<Cell>> rows = sheet.rows();
        for (int i = 0; i < rows.size() && !problems.overflowing(); i++) {
            List<Cell> row = rows.get(i);
            String position = String.valueOf(i + 1);
            for (Series one : series) {
                Cell cell = row.get(one.column());
                problems.check(() -> outcomes.add(
                        draw.map(column -> drawIn(row.get(column))).orElse(position),
                        one.strategy(),
                        cell,
                        cell.number()));
            }
        }
        problems.throwIfAny();
        return outcomes;
    }

    private static String drawIn(Cell cell) {
        String draw = cell.node().value().replaceFirst("\\.0+$", "");
        if (draw.matches("(?i)mean|average|median|sd|min|max")) {
            throw cell.error("The row '" + draw + "' sums up the draws, and is not one. Remove it.");
        }
        return draw;
    }

    private List<Series> seriesAlone(Role role) {
        int draw = Role.DRAW.in(sheet).orElse(-1);
        Role other = role.equals(cost) ? effect : cost;
        return IntStream.range(0, sheet.header().size())
                .filter(column -> column != draw
                        && !sheet.holdsRowNames(column)
                        && !sheet.header().get(column).isRemark())
                .mapToObj(column -> {
                    Cell heading = sheet.header().get(column);
                    if (column <= 1 && series(role).isEmpty() && series(other).size() > 1) {
                        throw heading.error("This file is headed as " + other.name()
                                + "s. Give the costs first, and then the effects.");
                    }
                    return new Series(role.strategyIn(heading.text(), false).orElse(heading.text()), column);
                })
                .toList();
    }

    /** Headings say both the strategy and the role: on two rows, in words, or failing those by an initial. */
    private List<Series> series(Role role) {
        List<Series> stacked = stacked(role);
        if (!stacked.isEmpty()) {
            return stacked;
        }
        boolean byInitial = joined(effect, false).isEmpty();
        return joined(role, byInitial);
    }

    private List<Series> joined(Role role, boolean byInitial) {
        return IntStream.range(0, sheet.header().size())
                .boxed()
                .flatMap(column -> role
                        .strategyIn(sheet.header().get(column).text(), byInitial)
                        .filter(strategy -> !DIFFERENCE.matcher(strategy).matches())
                        .map(strategy -> new Series(strategy, column))
                        .stream())
                .toList();
    }

    /** A merged cell fills only its first column, so what the upper row says holds until it says something else. */
    private List<Series> stacked(Role role) {
        int width = sheet.header().size();
        boolean rolesAbove = IntStream.range(0, width)
                        .filter(column -> roleOver(column).isPresent())
                        .count()
                == 2;
        List<Series> series = new ArrayList<>();
        Optional<String> lastStrategy = Optional.empty();
        Optional<Role> lastRole = Optional.empty();
        for (int column = 0; column < width; column++) {
            Optional<String> strategy = sheet.namesOf(column).stream()
                    .filter(name -> !cost.is(name) && !effect.is(name))
                    .findFirst();
            Optional<Role> its = roleOver(column);
            if (its.isPresent()) {
                lastRole = strategy.isPresent() ? its : Optional.empty();
                lastStrategy = strategy.isPresent() ? strategy : lastStrategy;
                strategy = lastStrategy;
            } else if (rolesAbove) {
                its = lastRole;
            }
            if (its.equals(Optional.of(role))
                    && strategy.isPresent()
                    && !DIFFERENCE.matcher(strategy.get()).matches()) {
                series.add(new Series(strategy.get(), column));
            }
        }
        return series;
    }

    private Optional<Role> roleOver(int column) {
        return Stream.of(cost, effect)
                .filter(role -> sheet.namesOf(column).stream().anyMatch(role::is))
                .findFirst();
    }
}
