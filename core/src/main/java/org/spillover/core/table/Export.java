package org.spillover.core.table;

import java.io.IOException;
import java.io.OutputStream;

/** An answer that has been checked and is ready to be written. No run is read until then. */
public final class Export {
    private final String name;
    private final Format format;
    private final Content content;

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public Export(String name, Format format, Content content) {
        this.name = name;
        this.format = format;
        this.content = content;
    }

    /** A workbook always says what made it. Other formats stay a plain table unless there is a wish for provenance. */
    public static Export of(String name, Format format, Book book, boolean withProvenance) {
        return withProvenance || format == Format.XLSX
                ? new Export(name, format, out -> format.write(book, out))
                : new Export(name, format, out -> format.write(book.tables().get(0), out));
    }

    /** Such as {@code break-even.csv}. It holds no text of the user's. */
    public String fileName() {
        return name + "." + format.extension();
    }

    public String mediaType() {
        return format.mediaType();
    }

    /** Streams the answer, and flushes {@code out} without closing it. */
    public void writeTo(OutputStream out) throws IOException {
        content.writeTo(out);
    }
}
