package org.spillover.core.analysis.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spillover.core.table.Table;

/** A table's columns in the making. Intervals go last, so that draws move no other column. */
public final class Header {
    /** @param sort what the user named, such as {@code grid}; empty for the table's own columns */
    private record Column(String sort, String name) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<Column> intervals = new ArrayList<>();
    private final boolean withIntervals;

    /** For a table without intervals. */
    public Header() {
        this(false);
    }

    public Header(boolean withIntervals) {
        this.withIntervals = withIntervals;
    }

    public Header add(String... names) {
        return addAll(List.of(names));
    }

    public Header addAll(List<String> names) {
        return named("", names);
    }

    /** Columns with names of the user's choosing. One that is taken becomes {@code sort.name}. */
    public Header named(String sort, List<String> names) {
        names.forEach(name -> columns.add(new Column(sort, name)));
        return this;
    }

    /** Columns that a released table has gained. A name that the user's own column had there stays with it. */
    public Header gained(String sort, List<String> names) {
        return named(sort, names);
    }

    public Header estimates(String... names) {
        for (String name : names) {
            add(name);
            if (withIntervals) {
                intervals.add(new Column("", name + "_low"));
                intervals.add(new Column("", name + "_high"));
            }
        }
        return this;
    }

    /** Columns that follow the intervals so far, and so move no other either. */
    public Header last(List<String> names) {
        names.forEach(name -> intervals.add(new Column("", name)));
        return this;
    }

    /** The table has no name yet: it takes the one that its analysis declares. */
    public Table over(Consumer<Table.Rows> source) {
        return Table.of("", names(), source);
    }

    public List<String> names() {
        List<Column> all = Stream.concat(columns.stream(), intervals.stream()).toList();
        Set<String> taken = new HashSet<>();
        all.stream().filter(column -> column.sort().isEmpty()).forEach(column -> taken.add(column.name()));
        List<String> names = new ArrayList<>();
        for (Column column : all) {
            String name = column.name();
            while (!column.sort().isEmpty() && !taken.add(name)) {
                name = column.sort() + "." + name;
            }
            names.add(name);
        }
        return names;
    }
}
