package org.spillover.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Aligned columns for a person to read. Their widths come from the first rows, so that a long table still streams. */
final class TextWriter implements TableWriter {
    private static final int ROWS_MEASURED = 2000;

    /** Text that is a figure, such as {@code -$7.11 billion}, lines up on the right as numbers do. */
    private static final Pattern FIGURE = Pattern.compile(
            "[-+]?([A-Z]{1,3} |[A-Z]{0,3}\\p{Sc})?\\d[\\d,.]*(E-\\d+)?(%| \\p{Alpha}+)?|\\(.* to .*\\)");

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        Lines lines = new Lines(table.columns(), text);
        TableWriter.eachRow(table, lines::add);
        lines.release();
        text.flush();
    }

    @Override
    public void write(Book book, OutputStream out) throws IOException {
        for (Table table : book.tables()) {
            out.write((table.name() + "\n\n").getBytes(UTF_8));
            write(table, out);
            out.write('\n');
        }
        write(book.provenanceTable(), out);
    }

    private static String shown(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Figures.rounded(number);
        }
        return cell == null ? "" : Figures.printable(cell.toString());
    }

    private static final class Lines {
        private final Writer out;
        private final int[] widths;
        private final int[] figuresLessWords;
        private final List<List<String>> held = new ArrayList<>();
        private boolean measuring = true;

        Lines(List<String> header, Writer out) {
            this.out = out;
            this.widths = header.stream().mapToInt(String::length).toArray();
            this.figuresLessWords = new int[widths.length];
            held.add(header.stream().map(Figures::printable).toList());
        }

        void add(List<@Nullable Object> row) throws IOException {
            List<String> cells = row.stream().map(TextWriter::shown).toList();
            if (!measuring) {
                print(cells);
                return;
            }
            for (int i = 0; i < widths.length; i++) {
                String cell = cells.get(i);
                widths[i] = Math.max(widths[i], cell.length());
                if (!cell.isEmpty()) {
                    figuresLessWords[i] += FIGURE.matcher(cell).matches() ? 1 : -1;
                }
            }
            held.add(cells);
            if (held.size() > ROWS_MEASURED) {
                release();
            }
        }

        void release() throws IOException {
            measuring = false;
            for (List<String> cells : held) {
                print(cells);
            }
            held.clear();
        }

        private void print(List<String> cells) throws IOException {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = cells.get(i);
                String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
                line.append(figuresLessWords[i] > 0 ? padding + cell : cell + padding)
                        .append("  ");
            }
            out.write(line.toString().stripTrailing());
            out.write('\n');
        }
    }
}
