package org.spillover.core.analysis.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.spillover.core.analysis.decision.Acceptability;
import org.spillover.core.analysis.decision.DrawCollector;
import org.spillover.core.analysis.decision.Expectations;
import org.spillover.core.analysis.decision.Frontier;
import org.spillover.core.analysis.decision.Strategy;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Overrides;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.analysis.statistics.Rounding;
import org.spillover.core.input.Bundle;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Sheet;
import org.spillover.core.input.Sheet.Cell;
import org.spillover.core.table.Book;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;

/** The frontier and acceptability of results made elsewhere: rows of strategy, cost, effect and perhaps draw. */
public final class Analyse {
    private static final int MOST_GAPS_TOLD = 20;

    /** One draw's rows by strategy, and where the first of them is. */
    private record Draw(Place place, Map<String, Strategy> strategies) {}

    private final String file;
    private final String digest;
    private final List<String> strategies;
    private final Collection<Draw> draws;

    private Analyse(String file, byte[] content, List<String> strategies, Collection<Draw> draws) {
        this.file = file;
        this.digest = Bundle.of(file, content, Map.of()).digest();
        this.strategies = strategies;
        this.draws = draws;
    }

    /** Reads a CSV, TSV or xlsx file, and refuses it with all its faults at once. */
    public static Analyse of(String file, byte[] content) {
        Sheet sheet = Sheet.read(file, content, List.of("strategy", "scenario", "cost", "effect", "draw"));
        // Spillover's own draws say `scenario`.
        int name =
                sheet.column("strategy").isEmpty() && sheet.column("scenario").isPresent()
                        ? sheet.requireColumn("scenario")
                        : sheet.requireColumn("strategy");
        int cost = sheet.requireColumn("cost");
        int effect = sheet.requireColumn("effect");
        OptionalInt number = sheet.column("draw");

        Problems problems = new Problems();
        List<String> strategies = new ArrayList<>();
        Map<String, Draw> draws = new LinkedHashMap<>();
        for (List<Cell> row : sheet.rows()) {
            double itsCost = problems.attempt(row.get(cost)::number).orElse(0.0);
            double itsEffect = problems.attempt(row.get(effect)::number).orElse(0.0);
            problems.check(() -> {
                Cell cell = row.get(name);
                String strategy = strategyIn(cell, strategies);
                String key = number.isPresent() ? drawIn(row.get(number.getAsInt())) : "";
                Draw draw = draws.computeIfAbsent(key, unused -> new Draw(cell.place(), new LinkedHashMap<>()));
                if (draw.strategies().put(strategy, new Strategy(strategy, itsCost, itsEffect)) != null) {
                    throw cell.error(
                            number.isPresent()
                                    ? "'" + strategy + "' is repeated in draw " + key + "."
                                    : "'" + strategy + "' is repeated. For a sample, add a column 'draw'.");
                }
            });
        }
        problems.throwIfAny();
        requireEveryDraw(strategies, draws);
        return new Analyse(file, content, List.copyOf(strategies), draws.values());
    }

    /** A name keeps the letter case in which it was first typed. */
    private static String strategyIn(Cell cell, List<String> known) {
        if (cell.isEmpty()) {
            throw cell.error("It is empty. Every row needs its strategy.");
        }
        return known.stream().filter(cell.text()::equalsIgnoreCase).findFirst().orElseGet(() -> {
            known.add(cell.text());
            return cell.text();
        });
    }

    private static String drawIn(Cell cell) {
        return cell.node().value().replaceFirst("\\.0+$", "");
    }

    private static void requireEveryDraw(List<String> strategies, Map<String, Draw> draws) {
        Problems problems = new Problems();
        draws.entrySet().stream()
                .filter(draw -> draw.getValue().strategies().size() < strategies.size())
                .limit(MOST_GAPS_TOLD)
                .forEach(draw -> {
                    List<String> missing = new ArrayList<>(strategies);
                    missing.removeIf(draw.getValue().strategies()::containsKey);
                    problems.add(
                            draw.getValue().place(),
                            "Draw " + draw.getKey() + " has no row for '" + missing.get(0)
                                    + "'. Strategies are compared draw by draw, so each needs every draw.");
                });
        problems.throwIfAny();
    }

    /** @param qalyValue the one value at which to judge acceptability; a whole curve if absent */
    public Table table(String name, OptionalDouble qalyValue) {
        qalyValue.ifPresent(Overrides::checkedQalyValue);
        return switch (name) {
            case "frontier" -> frontier().named(name);
            case "acceptability" -> acceptability(qalyValue).named(name);
            default ->
                throw Place.of(file)
                        .error("Results made elsewhere give 'frontier' or 'acceptability', not '" + name + "'.");
        };
    }

    public Export export(String name, OptionalDouble qalyValue, Format format) {
        Table table = table(name, qalyValue);
        Book book = new Book(new TreeMap<>(Map.of("file", file, "file_digest", digest)), List.of(table));
        return Export.of(name, format, book, false);
    }

    private Table frontier() {
        Expectations means = fill(new Expectations(strategies));
        Header header = new Header().add("strategy").addAll(Frontier.COLUMNS);
        return header.over(rows -> means.addTo(rows, strategy -> new TableRow().add(strategy)));
    }

    private Table acceptability(OptionalDouble qalyValue) {
        if (draws.size() < 2) {
            throw Place.of(file).error("Acceptability needs a sample: a column 'draw', with two draws or more.");
        }
        if (strategies.size() < 2) {
            throw Place.of(file).error("Acceptability compares strategies, and this file has only one.");
        }
        double[] qalyValues = qalyValue.isPresent()
                ? qalyValue.stream().toArray()
                : Acceptability.valuesUpTo(Acceptability.HIGHEST_VALUE, Acceptability.STEPS);
        Acceptability curves = fill(new Acceptability(strategies, qalyValues));
        Header header = new Header().add("qaly_value", "strategy").addAll(Acceptability.COLUMNS);
        return header.over(rows -> curves.addTo(rows, (value, strategy) -> new TableRow().add(value, strategy)));
    }

    private <T extends DrawCollector> T fill(T collector) {
        int number = 0;
        for (Draw draw : draws) {
            collector.add(number++, figures(draw, Strategy::cost), figures(draw, Strategy::effect));
        }
        return collector;
    }

    private double[] figures(Draw draw, ToDoubleFunction<Strategy> figure) {
        return Rounding.levelled(strategies.stream()
                .map(draw.strategies()::get)
                .mapToDouble(figure)
                .toArray());
    }
}
