package org.spillover.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a summary: lines of text, and tables under their headings. */
public record TextPage(OutputStream out) {

    public void line(String text) throws IOException {
        out.write((Figures.printable(text) + "\n").getBytes(UTF_8));
    }

    public void paragraph(String text) throws IOException {
        line("");
        line(text);
    }

    public void table(String heading, Table table) throws IOException {
        paragraph(heading);
        Format.TABLE.write(
                Table.of(table.name(), table.columns(), rows -> table.forEach(row -> narrow(row, rows))), out);
    }

    /** Keeps the page narrow: a large number is said in words, and a cell's interval goes on a line below it. */
    private static void narrow(List<@Nullable Object> row, Table.Rows rows) {
        @Nullable Object[] first = row.toArray();
        @Nullable Object[] second = new Object[first.length];
        for (int i = 0; i < first.length; i++) {
            if (first[i] instanceof Double number && Math.abs(number) >= 1e6) {
                first[i] = Figures.amount(number, "");
            } else if (first[i] instanceof String text && text.contains("\n")) {
                first[i] = text.substring(0, text.indexOf('\n'));
                second[i] = text.substring(text.indexOf('\n') + 1);
            }
        }
        rows.add(first);
        if (Arrays.stream(second).anyMatch(Objects::nonNull)) {
            rows.add(second);
        }
    }
}
