package org.spillover.core.input.sheet;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.Signature;
import org.spillover.core.input.files.TableReference;
import org.spillover.core.input.files.Text;
import org.spillover.core.input.rows.DelimitedText;
import org.spillover.core.input.rows.HeaderSearch;
import org.spillover.core.input.rows.Heading;
import org.spillover.core.input.rows.RawTable;
import org.spillover.core.input.rows.Spelling;
import org.spillover.core.input.rows.Xlsx;

/**
 * A user's table, from CSV, TSV, aligned text or xlsx: a header, and one or more rows as wide as the header. Titles,
 * empty rows and empty columns are gone.
 */
public final class Sheet {
    private final String file;
    private final List<Column> columns;
    private final List<RawTable.Row> above;
    private final List<RawTable.Row> headerRows;
    private final List<RawTable.Row> body;

    Sheet(
            String file,
            List<Column> columns,
            List<RawTable.Row> above,
            List<RawTable.Row> headerRows,
            List<RawTable.Row> body) {
        this.file = file;
        this.columns = columns;
        this.above = above;
        this.headerRows = headerRows;
        this.body = body;
    }

    /**
     * Reads a table with one row of distinct names, whose every other row is data. The format is told from the content.
     *
     * @param file what messages call it; {@code inputs.xlsx#Costs} picks a worksheet
     * @param expected names that the header may hold, which tell it from a title above it
     */
    public static Sheet read(String file, byte[] content, Collection<String> expected) {
        HeaderSearch search = new HeaderSearch(expected);
        return SheetLayout.plain(grid(file, content, search), search).sheet();
    }

    /**
     * As {@link #read}, for a table whose every row holds a number. That sets the rows apart from what publishers put
     * around them, so it may have a header of several rows, row names, {@link #blocks} and footnotes.
     */
    public static Sheet ofNumbers(String file, byte[] content, Collection<String> expected) {
        HeaderSearch search = new HeaderSearch(expected);
        return SheetLayout.ofNumbers(grid(file, content, search), search).sheet();
    }

    private static RawTable grid(String file, byte[] content, HeaderSearch search) {
        Limit.FILE_BYTES.check(content.length, Place.of(file));
        return Signature.ZIP.marks(content)
                ? search.choose(file, Xlsx.read(TableReference.parse(file), content))
                : DelimitedText.read(file, Text.decode(file, content), search);
    }

    public String file() {
        return file;
    }

    public List<Cell> header() {
        return view(columns.size(), i -> new Cell(heading(i).row(), columns.get(i)));
    }

    public List<List<Cell>> rows() {
        return view(body.size(), row -> view(columns.size(), i -> new Cell(body.get(row), columns.get(i))));
    }

    /** What each row of the header says over a column. */
    public List<String> namesOf(int column) {
        return heading(column).names();
    }

    /** Whether the header's main row begins to the right of this column, as it does of R's row names. */
    public boolean holdsRowNames(int column) {
        return heading(column).stub();
    }

    public Optional<Blocks> blocks() {
        return Blocks.of(this, above, headerRows);
    }

    /** The same table with only some of its rows. */
    public Sheet where(Predicate<List<Cell>> wanted) {
        List<List<Cell>> rows = rows();
        List<RawTable.Row> kept = IntStream.range(0, body.size())
                .filter(row -> wanted.test(rows.get(row)))
                .mapToObj(body::get)
                .toList();
        return new Sheet(file, columns, above, headerRows, kept);
    }

    /** The same table with only some of its file's columns, and the rows that have anything in them. */
    Sheet columns(IntPredicate wanted) {
        List<Column> kept =
                columns.stream().filter(column -> wanted.test(column.index())).toList();
        return new Sheet(file, kept, above, headerRows, body)
                .where(row -> !row.stream().allMatch(Cell::isEmpty));
    }

    /**
     * The index of a column, whatever the letter case of its name, and with spaces or dashes for underscores. Where case
     * alone tells two apart, as it does {@code lx} and {@code Lx}, it counts.
     */
    public OptionalInt column(String name) {
        IntFunction<List<String>> mainName =
                i -> holdsRowNames(i) ? List.of() : List.of(heading(i).name());
        return only(name, mainName, List.of(text -> text, Spelling::key));
    }

    /** As {@link #column}, or else by any row of the header, with or without a unit and footnote marks. */
    public OptionalInt find(String name) {
        OptionalInt plain = headerRows.size() == 1 ? column(name) : OptionalInt.empty();
        return plain.isPresent()
                ? plain
                : only(name, this::namesOf, List.of(text -> text, Spelling::key, Heading::bare, Heading::gist));
    }

    public int requireColumn(String name) {
        return find(name).orElseThrow(() -> noColumn(name));
    }

    public BadInputException noColumn(String name) {
        List<String> names = IntStream.range(0, columns.size())
                .mapToObj(this::namesOf)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return header().get(0).place().error("There is no column '" + name + "'." + Suggestion.nearest(name, names));
    }

    /** The column that matches in the strictest spelling in which any does. */
    private OptionalInt only(String name, IntFunction<List<String>> names, List<UnaryOperator<String>> spellings) {
        for (UnaryOperator<String> spelling : spellings) {
            String wanted = spelling.apply(name);
            int[] found = IntStream.range(0, columns.size())
                    .filter(i -> !wanted.isEmpty()
                            && names.apply(i).stream().map(spelling).anyMatch(wanted::equals))
                    .toArray();
            if (found.length > 1) {
                throw header().get(found[1])
                        .error("The column '" + name + "' is repeated. It could be "
                                + IntStream.of(found)
                                        .limit(2)
                                        .mapToObj(header()::get)
                                        .map(cell -> "'" + cell + "' in cell "
                                                + cell.place().path())
                                        .collect(joining(" or "))
                                + ".");
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    private Heading heading(int column) {
        return columns.get(column).heading();
    }

    /** Cells are made as they are asked for, since a long table's would outweigh its text. */
    private static <T> List<T> view(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** What the cells of a column share. */
    record Column(String file, Heading heading, Notation notation) {
        int index() {
            return heading.index();
        }

        String name() {
            return heading.name();
        }
    }

    /** A cell stays text until the reader says what it expects, so a scenario named {@code 1.10} keeps its name. */
    public static final class Cell {
        private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("^(\\d+)[.,]00?$");

        private final RawTable.Row row;
        private final Column column;

        Cell(RawTable.Row row, Column column) {
            this.row = row;
            this.column = column;
        }

        /** Without surrounding space. */
        public String text() {
            return row.text(column.index());
        }

        public boolean isEmpty() {
            return text().isEmpty();
        }

        /** Whether this is the heading of a column that is meant for readers, such as {@code notes}. */
        public boolean isRemark() {
            return Spelling.key(text()).matches("(note|comment|remark|description|source|reference)s?");
        }

        public Place place() {
            return RawTable.place(column.file(), row.line(), column.index());
        }

        /** Where it stands, in less room than its {@link #place} takes. */
        public CellAddress address() {
            return new CellAddress(column.file(), row.line(), column.index());
        }

        /** An error that names this cell and its column. */
        public BadInputException error(String cause) {
            String heading = text().equals(column.name()) || column.name().isEmpty() ? "" : " (" + column.name() + ")";
            return place().error("Cell " + place().path() + heading + ": " + cause);
        }

        /** The number, in the notation of this cell's table. An empty or ambiguous cell is an error. */
        public double number() {
            return asNumber().orElseThrow(() -> error(whyNoNumber()));
        }

        /** This cell as a YAML file would hold it: a number in plain form, or else the text. It may not be empty. */
        public Node.Scalar node() {
            if (isEmpty()) {
                throw error("It is empty. Type a value.");
            }
            OptionalDouble number = asNumber();
            boolean plain = number.isEmpty() || number.equals(Numbers.parse(text()));
            return new Node.Scalar(plain ? Spelling.plain(text()) : Numbers.format(number.getAsDouble()), place());
        }

        /** The one name that this cell spells: exactly, as a column's name may be spelt, or as {@code 1.0} for 1. */
        public Optional<String> among(Collection<String> names) {
            if (names.contains(text())) {
                return Optional.of(text());
            }
            if (names.isEmpty()) {
                return Optional.empty();
            }
            String key = Spelling.key(WHOLE_WITH_DECIMALS.matcher(text()).replaceFirst("$1"));
            List<String> alike = names.stream()
                    .distinct()
                    .filter(name -> Spelling.key(name).equals(key))
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        }

        private OptionalDouble asNumber() {
            return row.storedNumbers().get(column.index())
                    ? Numbers.parse(text())
                    : column.notation().read(this, column.index());
        }

        private String whyNoNumber() {
            if (isEmpty()) {
                return "It is empty. Type a number, or 0 if that is meant.";
            }
            String hint = "";
            if (text().startsWith("#")) {
                hint = " The spreadsheet could not work this cell out; mend it there.";
            } else if (text().startsWith("=")) {
                hint = " It is a formula with no saved result: open the file in a spreadsheet program and save it.";
            } else if (text().matches("\\d{4}-\\d\\d-\\d\\d")) {
                hint = " A spreadsheet may have turned what was typed into a date.";
            }
            return "'" + text() + "' is not a number." + hint;
        }

        @Override
        public String toString() {
            return text();
        }
    }
}
