package org.spillover.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.OutputFile.Content;
import org.spillover.core.input.Place;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import picocli.CommandLine.Option;

/** How results are written, and where. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "${COMPLETION-CANDIDATES}. If absent, what --output ends in, or else table.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, and only once all is complete.")
    @Nullable
    Path file;

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Format.values()).map(Format::toString).iterator();
        }
    }

    Format format() {
        if (format != null) {
            return Format.parse(format);
        }
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        return Arrays.stream(Format.values())
                .filter(candidate -> name.endsWith("." + candidate.extension()))
                .findFirst()
                .orElse(Format.TABLE);
    }

    /** Refuses now what could otherwise fail after hours of work. */
    void check(Console console) throws IOException {
        if (format() == Format.XLSX && file == null && console.outIsTerminal()) {
            throw Place.of("--format").error("A workbook cannot be shown here. Name a file: --output results.xlsx.");
        }
        if (file != null) {
            new OutputFile(file).check();
        }
    }

    void write(Console console, Table table) throws IOException {
        write(console, out -> format().write(table, out));
    }

    void write(Console console, Content content) throws IOException {
        check(console);
        if (file == null) {
            content.writeTo(console.out());
            console.out().flush();
        } else {
            new OutputFile(file).write(content);
        }
    }
}
