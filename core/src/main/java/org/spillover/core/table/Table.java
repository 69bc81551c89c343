package org.spillover.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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

    /** The same table, less one of its columns. */
    public Table without(String column) {
        List<String> kept = new ArrayList<>(columns);
        int index = columns.indexOf(column);
        kept.remove(index);
        return of(
                name,
                kept,
                rows -> forEach(row -> {
                    List<@Nullable Object> cells = new ArrayList<>(row);
                    cells.remove(index);
                    rows.add(cells.toArray());
                }));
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
