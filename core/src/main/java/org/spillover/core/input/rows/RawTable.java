package org.spillover.core.input.rows;

import java.util.BitSet;
import java.util.List;
import org.spillover.core.input.Place;

/**
 * The filled rows of a text file or a worksheet, before anybody has looked for a header.
 *
 * @param file what messages call it
 * @param commaSeparated a hint that the writer's decimal mark is the point
 */
public record RawTable(String file, List<Row> rows, boolean commaSeparated) {

    /**
     * @param texts up to the last filled cell
     * @param storedNumbers the cells that a workbook holds as numbers, whose text is in nobody's locale
     */
    public record Row(int line, List<String> texts, BitSet storedNumbers) {
        public String text(int column) {
            return column < texts.size() ? texts.get(column) : "";
        }

        public int filled() {
            return (int) texts.stream().filter(text -> !text.isEmpty()).count();
        }
    }

    /** A cell's place, whose path is its name in a spreadsheet, such as {@code B7}. The column counts from 0. */
    public static Place place(String file, int line, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return new Place(file, line, column + 1, letters.append(line).toString());
    }
}
