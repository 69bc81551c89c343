package org.spillover.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.spillover.cli.options.OutputFile.Content;
import org.spillover.cli.terminal.Console;
import org.spillover.core.input.Place;
import org.spillover.core.table.Format;
import org.spillover.core.table.Table;
import picocli.CommandLine.Option;

/** How results are written, and where. */
public final class OutputOptions {
    private static final String HTML = "html";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "${COMPLETION-CANDIDATES}. If absent, what --output ends in, or else table. "
                    + "Commands that give a study's results also take html, for its report.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, and only once all is complete.")
    @Nullable
    Path file;

    private boolean warned;

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Format.values()).map(Format::toString).iterator();
        }
    }

    public boolean namesAFile() {
        return file != null;
    }

    public Format format() {
        if (format != null) {
            return Format.parse(format);
        }
        return Arrays.stream(Format.values())
                .filter(candidate -> candidate.extension().equals(ending()))
                .findFirst()
                .orElse(Format.TABLE);
    }

    /** Whether the format, or else the file's ending, is that of a report. Only a study has one. */
    boolean isHtml() {
        return format == null ? endsInHtml() : format.strip().equalsIgnoreCase(HTML);
    }

    private boolean endsInHtml() {
        return List.of(HTML, "htm").contains(ending());
    }

    /** Empty where there is no file, or its name has no ending. */
    private String ending() {
        String name = file == null ? "" : String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Refuses now what could otherwise fail after hours of work. */
    public void check(Console console) throws IOException {
        Format chosen = format();
        if (chosen == Format.XLSX && file == null && console.outIsTerminal()) {
            throw Place.of("--format").error("A workbook cannot be shown here. Name a file: --output results.xlsx.");
        }
        checkFile();
        if (!ending().isEmpty() && !ending().equals(chosen.extension())) {
            warnOfEnding(console, chosen == Format.TABLE ? "plain text" : chosen.toString());
        }
    }

    /** The same for a report. */
    void checkReport(Console console) throws IOException {
        if (file == null && console.outIsTerminal()) {
            throw Place.of("--format").error("A report cannot be shown here. Name a file: --output report.html.");
        }
        checkFile();
        if (!ending().isEmpty() && !endsInHtml()) {
            warnOfEnding(console, "HTML");
        }
    }

    /** It is no error, since a script may well name its files as it likes. */
    private void warnOfEnding(Console console, String held) {
        if (!warned) {
            console.say("Warning: " + file + " will hold " + held + ", although its name ends in ." + ending() + ". "
                    + advice());
        }
        warned = true;
    }

    private String advice() {
        return ending().equals("pdf")
                ? "For a PDF of a study, write report.html, open it in a browser and print it."
                : "The endings that choose a format are .txt, .csv, .json, .xlsx and, for a study's whole report, .html.";
    }

    private void checkFile() throws IOException {
        if (file != null) {
            new OutputFile(file).check();
        }
    }

    public void write(Console console, Table table) throws IOException {
        write(console, out -> format().write(table, out));
    }

    public void write(Console console, Content content) throws IOException {
        check(console);
        send(console, content);
    }

    public void writeReport(Console console, Content report) throws IOException {
        checkReport(console);
        send(console, report);
    }

    private void send(Console console, Content content) throws IOException {
        if (file == null) {
            content.writeTo(console.out());
            console.out().flush();
        } else {
            new OutputFile(file).write(content);
        }
    }
}
