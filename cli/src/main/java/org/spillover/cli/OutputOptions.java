package org.spillover.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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

    interface Content {
        void writeTo(OutputStream out) throws IOException;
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
    void check(Console console) {
        if (format() == Format.XLSX && file == null && console.outIsTerminal()) {
            throw Place.of("--format").error("A workbook cannot be shown here. Name a file: --output results.xlsx.");
        }
        if (file != null && Files.isDirectory(file)) {
            throw Place.of("--output").error(file + " is a folder, not a file.");
        }
        if (file != null && !Files.exists(file)) {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw Place.of("--output").error(folder + " is not a folder that you can write to.");
            }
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
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            fill(file, content); // A device or a pipe.
        } else {
            replace(Files.exists(file) ? file.toRealPath() : file, content);
        }
    }

    /** A failure on the way leaves the earlier file as it was. */
    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        draft.toFile().deleteOnExit();
        try {
            fill(draft, content);
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path target, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
            content.writeTo(out);
        }
    }
}
