package org.spillover.core.input.sheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.rows.Heading;
import org.spillover.core.input.rows.RawTable;

/** Tables that stand side by side under one header, as men and women do in a life table. Their column names repeat. */
public final class Blocks {
    private static final int MOST_LISTED = 12;

    private final Sheet sheet;
    private final RawTable.Row names;

    /** The first column of each, in the file. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /** The columns before this one, such as an age that is printed once, belong to every block. */
    private int shared;

    /** The rows above the names that say something over every block. */
    private final List<RawTable.Row> titles;

    private Blocks(Sheet sheet, RawTable.Row names, List<RawTable.Row> top) {
        this.sheet = sheet;
        this.names = names;
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < names.texts().size(); column++) {
            Integer earlier = names.text(column).isEmpty() ? null : seen.put(names.text(column), column);
            if (earlier != null && earlier >= starts.get(starts.size() - 1)) {
                shared = starts.size() == 1 ? earlier : shared;
                starts.add(afterGap(earlier, column));
            }
        }
        titles = top.stream()
                .filter(row -> row.line() < names.line()
                        && IntStream.range(0, size())
                                .allMatch(block -> over(block, row).findAny().isPresent()))
                .toList();
    }

    /** Empty if no name is repeated. Units may be, under a row that names each column. */
    static Optional<Blocks> of(Sheet sheet, List<RawTable.Row> above, List<RawTable.Row> header) {
        long valueColumns = IntStream.range(0, sheet.header().size())
                .filter(i -> !sheet.holdsRowNames(i))
                .count();
        return header.stream()
                .filter(row -> distinctNames(row) < row.filled())
                .filter(row -> row.equals(header.get(0)) || distinctNames(header.get(0)) < valueColumns)
                .max(Comparator.comparingLong(Blocks::distinctNames).thenComparingInt(RawTable.Row::line))
                .map(names -> new Blocks(
                        sheet,
                        names,
                        Stream.concat(above.stream(), header.stream()).toList()));
    }

    private static long distinctNames(RawTable.Row row) {
        return row.texts().stream().filter(text -> !text.isEmpty()).distinct().count();
    }

    private int afterGap(int earlier, int repeat) {
        for (int column = repeat - 1; column > earlier; column--) {
            if (names.text(column).isEmpty()) {
                return column + 1;
            }
        }
        return repeat;
    }

    private int size() {
        return starts.size();
    }

    /** The block with this title, or this number from the left. */
    public Sheet named(String name, Place place) {
        List<Integer> titled = IntStream.range(0, size())
                .filter(block ->
                        titlesOf(block).anyMatch(title -> singular(title).equals(singular(name))))
                .boxed()
                .toList();
        if (titled.size() == 1) {
            return sheet(titled.get(0));
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= size()) {
            return sheet(Integer.parseInt(name) - 1);
        }
        throw place.error(
                "No one block of " + sheet.file() + " is called '" + name + "'. The choices are: " + choices() + ".");
    }

    /** The only block that has this column. Empty where the column is one that they share. */
    public Optional<Sheet> holding(String column, Place place) {
        List<Integer> holders = IntStream.range(0, size())
                .filter(block ->
                        over(block, names).anyMatch(name -> Heading.gist(name).equals(Heading.gist(column))))
                .boxed()
                .toList();
        boolean isATitle = IntStream.range(0, size())
                .anyMatch(block ->
                        titlesOf(block).anyMatch(title -> singular(title).equals(singular(column))));
        if (holders.size() > 1 || (holders.isEmpty() && isATitle)) {
            throw undecided(place);
        }
        return holders.stream().findFirst().map(this::sheet);
    }

    public BadInputException undecided(Place place) {
        return place.error(sheet.file() + " has " + size() + " blocks side by side, whose columns are repeated."
                + " Choose one with 'block': " + choices() + ".");
    }

    private String choices() {
        return IntStream.range(0, Math.min(size(), MOST_LISTED))
                .mapToObj(block -> titlesOf(block).reduce((a, b) -> b).orElse(String.valueOf(block + 1)))
                .collect(joining(", "));
    }

    private Stream<String> titlesOf(int block) {
        return titles.stream().flatMap(row -> over(block, row));
    }

    private Stream<String> over(int block, RawTable.Row row) {
        return IntStream.range(
                        starts.get(block), Math.min(end(block), row.texts().size()))
                .mapToObj(row::text)
                .filter(text -> !text.isEmpty());
    }

    private int end(int block) {
        return block + 1 < size() ? starts.get(block + 1) : Integer.MAX_VALUE;
    }

    private Sheet sheet(int block) {
        List<String> own = over(block, names).map(Heading::gist).toList();
        return sheet.columns(column -> (column < shared && block > 0)
                ? !own.contains(Heading.gist(names.text(column)))
                : column >= starts.get(block) && column < end(block));
    }

    private static String singular(String title) {
        return Heading.gist(title).replaceFirst("s$", "");
    }
}
