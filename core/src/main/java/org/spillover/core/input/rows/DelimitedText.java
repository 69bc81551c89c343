package org.spillover.core.input.rows;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;

/** Splits CSV or TSV at whichever separator makes a table of it. The file's extension plays no part. */
public final class DelimitedText {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([,;\t|])\"?[,;\t]*(?=\n)");
    private static final BitSet NO_STORED_NUMBERS = new BitSet();

    /** A last line that no text holds. The parser lets an open quote run to the end, and then swallows this too. */
    private static final String END = "\0";

    private DelimitedText() {}

    public static RawTable read(String file, String text, HeaderSearch search) {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        String lines = text.substring(hinted ? hint.end() : 0) + "\n" + END;
        char separator = hinted ? hint.group(1).charAt(0) : separator(file, lines, search);
        Optional<RawTable> aligned =
                hinted || isTable(file, lines, separator, search) ? Optional.empty() : aligned(file, text, search);
        if (aligned.isPresent()) {
            return aligned.get();
        }
        Rows rows = new Rows(file);
        if (!rows.read(lines, separator, Integer.MAX_VALUE)) {
            throw new Place(file, rows.line, 0, "")
                    .error("A cell in this row opens a quote (\") and does not end where the quote closes."
                            + " Inside a quoted cell, write a quote twice.");
        }
        return new RawTable(file, rows.filled, separator == ',');
    }

    /** Whether the separator brings out an expected name, or parts every line alike. A title's commas do neither. */
    private static boolean isTable(String file, String lines, char separator, HeaderSearch search) {
        Rows rows = new Rows(file);
        rows.read(lines, separator, HeaderSearch.ROWS_SEARCHED);
        if (rows.filled.isEmpty()) {
            return false;
        }
        int at = search.headerIndex(rows.filled);
        RawTable.Row header = rows.filled.get(at);
        List<RawTable.Row> rest = rows.filled.subList(at, rows.filled.size());
        return search.namesIn(header) > 0
                || (header.filled() > 1
                        && rest.stream()
                                .allMatch(row ->
                                        row.texts().size() == header.texts().size()
                                                && !row.text(0).contains("  ")))
                || (header.filled() > 1 && search.gistsIn(header) > 0);
    }

    private static Optional<RawTable> aligned(String file, String text, HeaderSearch search) {
        return AlignedText.of(file, text)
                .filter(aligned -> {
                    List<RawTable.Row> top =
                            aligned.read(HeaderSearch.ROWS_SEARCHED).rows();
                    RawTable.Row header = top.get(search.headerIndex(top));
                    return header.filled() > 1
                            && header.texts().stream()
                                    .noneMatch(name -> name.matches(".*\\S[,;|]\\S.*") && !name.contains(" "));
                })
                .map(aligned -> aligned.read(Integer.MAX_VALUE));
    }

    /** The separator that brings out the most expected names and, among equals, the most rows of one width. */
    private static char separator(String file, String lines, HeaderSearch search) {
        char best = ',';
        long bestFit = 0;
        for (char separator : SEPARATORS) {
            Rows rows = new Rows(file);
            rows.read(lines, separator, HeaderSearch.ROWS_SEARCHED);
            if (rows.filled.isEmpty()) {
                continue;
            }
            RawTable.Row header = rows.filled.get(search.headerIndex(rows.filled));
            long alike = rows.filled.stream()
                    .filter(row -> header.filled() > 1
                            && row.texts().size() == header.texts().size())
                    .count();
            long fit = search.namesIn(header) * (HeaderSearch.ROWS_SEARCHED + 1L) + alike;
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Collects cells as the parser finds them, so that a huge row is refused before it fills the memory. */
    private static final class Rows extends CsvCallbackHandler<List<String>> {
        private final String file;
        private final long mostCells = Limit.MODEL_CELLS.value();
        private final List<RawTable.Row> filled = new ArrayList<>();
        private final List<String> texts = new ArrayList<>();
        private final SharedTexts shared = new SharedTexts();
        private int width;
        private int line;
        private long cells;

        Rows(String file) {
            this.file = file;
        }

        /** False if a stray quote ended the reading, in the row that starts at {@link #line}. */
        boolean read(String lines, char separator, int mostRows) {
            Iterator<List<String>> parser = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .build(this, lines)
                    .iterator();
            try {
                while (filled.size() < mostRows && parser.hasNext()) {
                    List<String> row = parser.next();
                    if (row.equals(List.of(END))) {
                        return true;
                    }
                    if (!row.isEmpty()) {
                        filled.add(new RawTable.Row(line, row, NO_STORED_NUMBERS));
                        if (row.get(row.size() - 1).endsWith(END)) {
                            return false;
                        }
                    }
                }
                return true;
            } catch (CsvParseException e) {
                if (e.getCause() instanceof BadInputException pastLimit) {
                    throw pastLimit;
                }
                return false;
            }
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = (int) startingLine;
            texts.clear();
            width = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            String text = new String(buffer, offset, length).strip();
            if (!text.equals(END) && ++cells > mostCells) {
                throw Limit.MODEL_CELLS.exceeded(new Place(file, line, 0, ""));
            }
            texts.add(shared.of(text));
            if (!text.isEmpty()) {
                width = texts.size();
            }
        }

        @Override
        protected List<String> buildRecord() {
            return List.copyOf(texts.subList(0, width));
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return texts.size();
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }
}
