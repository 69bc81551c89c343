package org.spillover.core.input.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.input.rows.DecimalMark;
import org.spillover.core.input.rows.RawTable;

/**
 * Tells the rows of a table of numbers from the words around them: more rows of the header above, and footnotes below.
 * A row that could be data with its value left out is kept, so that it is refused and not lost.
 */
final class Margins {
    private static final int MOST_HEADER_ROWS = 8;
    private static final int WORDS_IN_A_SENTENCE = 5;

    private static final Pattern QUANTITY = Pattern.compile("(?is)(?:under|less than)?[-+<>=≤≥$€£¥₹(\\[. ]*\\d.*");
    private static final Pattern NO_VALUE =
            Pattern.compile("(?is)n/?a|n\\.a\\.|nan|null|none|any|tb[cd]|missing|unknown|[#=].+|\\?+");
    private static final Pattern UNIT = Pattern.compile(
            "(?is)\\((?:[\\p{L}%].*|\\D*)\\)|\\(?[$€£]?['’]?000s?\\)?|\\[\\D.*]|units?:?|years?|months?|names?|text|%|(?:per|in) .*");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("\\([1-9]\\d?\\)");
    private static final Pattern NOTE = Pattern.compile(
            "(?is)(?:(?:data )?sources?|(?:foot)?notes?)(?: ?\\d*[:.].*)?|[*†‡§©#¹²³ᵃᵇᶜ].*|(?:\\.\\.\\.|…|\\[\\w[\\w ]*]) .*");

    private Margins() {}

    /** How many of the rows below a header's main row carry it on, with symbols or units. */
    static int headerRows(List<RawTable.Row> below) {
        int words = 0;
        while (words < Math.min(below.size(), MOST_HEADER_ROWS) && isWords(below.get(words))) {
            words++;
        }
        if (words == below.size()) {
            return 0;
        }
        RawTable.Row data = below.get(words);
        return (int) below.stream()
                .limit(words)
                .takeWhile(row -> row.texts().size() > 1 || is(UNIT, row.text(0)))
                .takeWhile(row -> IntStream.range(0, row.texts().size())
                        .allMatch(column -> heads(row.text(column), data.text(column))))
                .count();
    }

    private static boolean isWords(RawTable.Row row) {
        boolean numbersItsColumns =
                row.filled() > 1 && row.texts().stream().allMatch(text -> text.isEmpty() || is(COLUMN_NUMBER, text));
        return numbersItsColumns || row.texts().stream().noneMatch(text -> is(QUANTITY, text) && !is(UNIT, text));
    }

    private static boolean heads(String text, String below) {
        return text.isEmpty() || is(UNIT, text) || (!is(NO_VALUE, text) && (below.isEmpty() || is(QUANTITY, below)));
    }

    /** How many of the rows are data. The rest are footnotes. */
    static int dataRows(List<RawTable.Row> rows) {
        int end = rows.size();
        while (end > 1 && holdsNoValue(rows.get(end - 1))) {
            end--;
        }
        while (end < rows.size() && !beginsNotes(rows.get(end), rows.get(end - 1))) {
            end++;
        }
        return end;
    }

    /** A footnote may have its number in a cell of its own, and in a CSV file its commas may cut off a year. */
    private static boolean holdsNoValue(RawTable.Row row) {
        List<String> texts = filled(row);
        int last = texts.size() - 1;
        boolean numbered =
                texts.get(0).matches("\\d\\d?\\.?") && last > 0 && texts.get(1).contains(" ");
        boolean dated =
                last > 0 && texts.get(0).contains(" ") && texts.get(last).matches("\\d{4}\\.");
        return texts.subList(numbered ? 1 : 0, dated ? last : last + 1).stream().noneMatch(DecimalMark::isNumber);
    }

    private static boolean beginsNotes(RawTable.Row row, RawTable.Row above) {
        List<String> texts = filled(row);
        String first = texts.get(0);
        String all = String.join(" ", texts);
        boolean apart = row.line() > above.line() + 1;
        boolean sentence = all.split("\\s+").length >= WORDS_IN_A_SENTENCE || all.matches("(?s).* .*\\p{L}\\.");
        if (is(NOTE, first)) {
            return true;
        }
        if (DecimalMark.isNumber(first) || texts.stream().skip(1).anyMatch(text -> is(NO_VALUE, text))) {
            return false;
        }
        if (is(QUANTITY, filled(above).get(0)) && !is(QUANTITY, first)) {
            return sentence || (texts.size() == 1 && !is(NO_VALUE, first) && (apart || first.contains(" ")));
        }
        return sentence && (apart || (first.contains(" ") && all.endsWith(".")));
    }

    private static List<String> filled(RawTable.Row row) {
        return row.texts().stream().filter(text -> !text.isEmpty()).toList();
    }

    private static boolean is(Pattern pattern, String text) {
        return pattern.matcher(text).matches();
    }
}
