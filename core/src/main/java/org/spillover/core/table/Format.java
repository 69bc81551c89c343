package org.spillover.core.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/** How a table is written. Every format streams, and flushes its output without closing it. */
public enum Format {
    TABLE("text/plain; charset=utf-8", "txt", new TextWriter()),
    CSV("text/csv; charset=utf-8", "csv", new CommaWriter()),
    JSON("application/json", "json", new JsonWriter()),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx", new ExcelWriter());

    private final String mediaType;
    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // Writers hold no state.
    private final TableWriter writer;

    Format(String mediaType, String extension, TableWriter writer) {
        this.mediaType = mediaType;
        this.extension = extension;
        this.writer = writer;
    }

    /** The format of this name, in any letter case; bad input if there is none. */
    public static Format parse(String name) {
        List<String> names = Arrays.stream(values()).map(Format::toString).toList();
        int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw Place.of("format").error(Suggestion.unknown("format", name, names));
        }
        return values()[index];
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }

    public void write(Table table, OutputStream out) throws IOException {
        try {
            writer.write(table, out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes tables with their provenance. CSV stays one plain table, so it takes a book of one and leaves that out. */
    public void write(Book book, OutputStream out) throws IOException {
        try {
            writer.write(book, out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
