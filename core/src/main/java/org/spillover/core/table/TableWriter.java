package org.spillover.core.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work behind one {@link Format}. */
interface TableWriter {

    void write(Table table, OutputStream out) throws IOException;

    void write(Book book, OutputStream out) throws IOException;

    @FunctionalInterface
    interface RowWriter {
        void write(List<@Nullable Object> row) throws IOException;
    }

    /** A failure to write stops the table's source too, so a reader who leaves costs no further runs. */
    static void eachRow(Table table, RowWriter writer) {
        table.forEach(row -> {
            try {
                writer.write(row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
