package org.spillover.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CSV, in full precision. */
final class CommaWriter implements TableWriter {
    private static final String STARTS_A_FORMULA = "=+-@\t\r";

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(new OutputStreamWriter(out, UTF_8));
        csv.writeRecord(fields(table.columns()));
        table.forEach(row -> csv.writeRecord(fields(row)));
        csv.flush();
    }

    @Override
    public void write(Book book, OutputStream out) throws IOException {
        if (book.tables().size() != 1) {
            throw new IllegalArgumentException(
                    "CSV holds one table, not " + book.tables().size());
        }
        write(book.tables().get(0), out);
    }

    private static String[] fields(List<? extends @Nullable Object> row) {
        String[] fields = new String[row.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = field(row.get(i));
        }
        return fields;
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof String text) {
            // Quotes alone do not stop a spreadsheet from running a field as a formula.
            return !text.isEmpty() && STARTS_A_FORMULA.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        }
        if (cell instanceof Double number) {
            return Figures.exact(number);
        }
        return cell == null ? "" : cell.toString();
    }
}
