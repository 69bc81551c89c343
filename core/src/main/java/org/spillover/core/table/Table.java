package org.spillover.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named columns, and rows that are worked out each time they are asked for, so that no table need fit in memory.
 *
 * <p>A cell is a {@code String}, {@code Double}, {@code Long}, {@code Integer}, {@code Boolean} or null. A number that
 * is not finite is undefined, and comes out as null.
 */
public final class Table {
    private final String name;
    private final List<String> columns;
    private final Consumer<Rows> source;

    /** Where a table's source puts its rows. */
    @FunctionalInterface
    public interface Rows {
        void add(@Nullable Object... cells);
    }

    private Table(String name, List<String> columns, Consumer<Rows> source) {
        if (Set.copyOf(columns).size() < columns.size()) {
            throw new IllegalArgumentException("A column is repeated in " + columns);
        }
        this.name = name;
        this.columns = List.copyOf(columns);
        this.source = source;
    }

    /** For example: {@code Table.of("ages", List.of("name", "age"), rows -> rows.add("Ann", 40))}. */
    public static Table of(String name, List<String> columns, Consumer<Rows> source) {
        return new Table(name, columns, source);
    }

    public String name() {
        return name;
    }

    public List<String> columns() {
        return columns;
    }

    public void forEach(Consumer<List<@Nullable Object>> action) {
        source.accept(cells -> action.accept(row(cells)));
    }

    public Table named(String other) {
        return new Table(other, columns, source);
    }

    /** The same table, with a last column that holds the same in every row. */
    public Table with(String column, Object cell) {
        return of(
                name,
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                rows -> forEach(row -> {
                    List<@Nullable Object> cells = new ArrayList<>(row);
                    cells.add(cell);
                    rows.add(cells.toArray());
                }));
    }

    /** The same table, less some of its columns. */
    public Table without(String... dropped) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(at -> !List.of(dropped).contains(columns.get(at)))
                .toArray();
        return of(
                name,
                IntStream.of(kept).mapToObj(columns::get).toList(),
                rows -> forEach(
                        row -> rows.add(IntStream.of(kept).mapToObj(row::get).toArray())));
    }

    /** For a person: a column under another heading. It keeps its name if that is taken, and one that is absent stays so. */
    public Table headed(String column, String heading) {
        return new Table(
                name,
                columns.stream()
                        .map(own -> own.equals(column) && !columns.contains(heading) ? heading : own)
                        .toList(),
                source);
    }

    /** As {@link #headed}, with the column's numbers in words. */
    public Table worded(String column, String heading, DoubleFunction<String> words) {
        int at = columns.indexOf(column);
        return of(
                        name,
                        columns,
                        rows -> forEach(row -> {
                            @Nullable Object[] cells = row.toArray();
                            if (at >= 0 && cells[at] instanceof Double number) {
                                cells[at] = words.apply(number);
                            }
                            rows.add(cells);
                        }))
                .headed(column, heading);
    }

    /** The same columns over rows that are already worked out, as {@link #toList} gives them. */
    public Table holding(List<Map<String, @Nullable Object>> held) {
        return of(
                name,
                columns,
                rows -> held.forEach(
                        row -> rows.add(columns.stream().map(row::get).toArray())));
    }

    /** Every row at once, by column name: for tables known to be small. */
    public List<Map<String, @Nullable Object>> toList() {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        forEach(cells -> {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                row.put(columns.get(i), cells.get(i));
            }
            rows.add(row);
        });
        return rows;
    }

    private List<@Nullable Object> row(@Nullable Object[] cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not fit " + columns);
        }
        @Nullable Object[] row = new Object[cells.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = cells[i] instanceof Double number && !Double.isFinite(number) ? null : cells[i];
        }
        return Collections.unmodifiableList(Arrays.asList(row));
    }
}
