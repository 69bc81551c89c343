package org.spillover.core.input;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A user's table, from CSV, TSV or xlsx: a header of distinct names, and one or more rows as wide as the header.
 * Titles, empty rows and empty columns are gone.
 */
public record Sheet(String file, List<Cell> header, List<List<Cell>> rows) {

    /**
     * Reads a table. The format is told from the content.
     *
     * @param file what messages call it; {@code inputs.xlsx#Costs} picks a worksheet
     * @param expected names that the header may hold, which tell it from a title above it
     */
    public static Sheet read(String file, byte[] content, Collection<String> expected) {
        Limit.FILE_BYTES.check(content.length, Place.of(file));
        HeaderSearch search = new HeaderSearch(expected);
        Grid grid = Signature.ZIP.marks(content)
                ? search.choose(file, Xlsx.read(TableReference.parse(file), content))
                : DelimitedText.read(file, Text.decode(file, content), search);
        return SheetLayout.of(grid, search).sheet();
    }

    /** The index of a column, whatever the letter case of its name, and with spaces or dashes for underscores. */
    public OptionalInt column(String name) {
        String key = Spelling.key(name);
        return IntStream.range(0, header.size())
                .filter(i -> Spelling.key(header.get(i).text()).equals(key))
                .findFirst();
    }

    public int requireColumn(String name) {
        return column(name)
                .orElseThrow(() -> header.get(0)
                        .place()
                        .error("There is no column '" + name + "'."
                                + Suggestion.nearest(
                                        name, header.stream().map(Cell::text).toList())));
    }

    /** What the cells of a column share. */
    record Column(String file, int index, String name, Notation notation) {}

    /** A cell stays text until the reader says what it expects, so a scenario named {@code 1.10} keeps its name. */
    public static final class Cell {
        private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("^(\\d+)[.,]00?$");

        private final Grid.Row row;
        private final Column column;

        Cell(Grid.Row row, Column column) {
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
            return Grid.place(column.file(), row.line(), column.index());
        }

        /** An error that names this cell and its column. */
        public BadInputException error(String cause) {
            String heading = text().equals(column.name()) ? "" : " (" + column.name() + ")";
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
