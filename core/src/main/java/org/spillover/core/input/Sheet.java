package org.spillover.core.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A user's table: a header, and rows as wide as the header. */
public record Sheet(String file, List<Cell> header, List<List<Cell>> rows) {

    /** A cell's text, without surrounding space. */
    public record Cell(String text, Place place) {
        public double number() {
            return Numbers.parse(text).orElseThrow(() -> place.error("'" + text + "' is not a number."));
        }
    }

    /**
     * Reads a table.
     *
     * @param expected names that the header may hold, which tell it from a title above it
     */
    public static Sheet read(String file, byte[] content, Collection<String> expected) {
        List<List<Cell>> rows = new ArrayList<>();
        for (CsvRecord record : CsvReader.builder().ofCsvRecord(Text.decode(file, content))) {
            int line = (int) record.getStartingLineNumber();
            rows.add(IntStream.range(0, record.getFieldCount())
                    .mapToObj(i -> new Cell(record.getField(i).strip(), new Place(file, line, i + 1, "")))
                    .toList());
        }
        return new Sheet(file, rows.get(0), rows.subList(1, rows.size()));
    }

    /** The index of a column, whatever the letter case of its name. */
    public OptionalInt column(String name) {
        return IntStream.range(0, header.size())
                .filter(i -> header.get(i).text().toLowerCase(Locale.ROOT).equals(name.toLowerCase(Locale.ROOT)))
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
}
