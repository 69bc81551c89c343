package org.spillover.core.input.rows;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;

/** Splits a table whose columns are set apart by spaces, as the Human Mortality Database and R print them. */
final class AlignedText {
    private static final int LINES_SAMPLED = 200;
    private static final int LONGEST_LINE = 20_000;
    private static final BitSet NO_STORED_NUMBERS = new BitSet();
    private static final Pattern RULE = Pattern.compile("[-=_+|\\s]*");
    private static final Pattern LEADER = Pattern.compile("\\.{4,}+|(?: \\.){4,200}+");
    private static final Pattern PHRASE = Pattern.compile("\"[^\"]*\"|\\S(?:[^\\s\"]| (?=[^\\s\"])){0,500}+");
    private static final Pattern WORD = Pattern.compile(
            "(?i)\"[^\"]*\"|(?:under |less than )?\\S+"
                    + "(?: (?:to|-|–) \\d+\\b(?!\\.))?(?: years?\\b(?<=[\\d+] years?))?(?: (?:and|or|&) (?:over|older|above|more|up))?");

    /** Some text of a line, from one character up to another. */
    private record Piece(String text, int from, int to) {
        int overlap(Piece other) {
            return Math.min(to, other.to) - Math.max(from, other.from);
        }
    }

    private final String file;
    private final String text;

    /** Where the cells of the full rows lie, with the first row's texts. */
    private final List<Piece> columns;

    /** The line above the first full row. No other line of single-spaced words is a header. */
    private final String header;

    private AlignedText(String file, String text, List<String> lines, int width) {
        this.file = file;
        this.text = text;
        Predicate<String> full = line -> isData(cells(line)) && cells(line).size() == width;
        columns = extents(lines.stream().filter(full).map(AlignedText::cells).toList());
        header = lines.stream().takeWhile(full.negate()).reduce((a, b) -> b).orElse("");
    }

    /** Empty unless the text has rows of numbers in two columns or more. */
    static Optional<AlignedText> of(String file, String text) {
        List<String> lines = text.lines()
                .limit(LINES_SAMPLED)
                .filter(line ->
                        line.length() <= LONGEST_LINE && !RULE.matcher(line).matches())
                .map(AlignedText::withoutLeaders)
                .toList();
        TreeMap<Integer, Long> widths = lines.stream()
                .map(AlignedText::cells)
                .filter(AlignedText::isData)
                .collect(groupingBy(List::size, TreeMap::new, counting()));
        return widths.descendingMap().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(usual -> new AlignedText(file, text, lines, usual.getKey()));
    }

    private static List<Piece> extents(List<List<Piece>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream()
                        .map(row -> row.get(column))
                        .reduce((a, b) -> new Piece(a.text, Math.min(a.from, b.from), Math.max(a.to, b.to)))
                        .orElseThrow())
                .toList();
    }

    RawTable read(int mostRows) {
        List<RawTable.Row> rows = new ArrayList<>();
        SharedTexts shared = new SharedTexts();
        double mostLines = (double) Limit.MODEL_CELLS.value() / columns.size();
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext() && rows.size() < mostRows; line++) {
            String next = lines.next();
            if (rows.size() >= mostLines) {
                throw Limit.MODEL_CELLS.exceeded(new Place(file, line, 0, ""));
            }
            if (!RULE.matcher(next).matches()) {
                List<String> texts = next.length() > LONGEST_LINE ? List.of(next.strip()) : split(withoutLeaders(next));
                if (!texts.stream().allMatch(String::isEmpty)) {
                    rows.add(new RawTable.Row(
                            line, List.copyOf(texts.stream().map(shared::of).toList()), NO_STORED_NUMBERS));
                }
            }
        }
        return new RawTable(file, rows, false);
    }

    private List<String> split(String line) {
        List<Piece> cells = cells(line);
        boolean data = isData(cells);
        if (data && cells.size() == columns.size()) {
            return texts(cells);
        }
        List<Piece> words = pieces(WORD, line, 0, line.length());
        List<Piece> phrases = pieces(PHRASE, line, 0, line.length());
        boolean prose = phrases.size() < columns.size() && words.size() >= 2 * phrases.size();
        if (prose && !data && !line.equals(header) && !line.startsWith(" ")) {
            return List.of(line.strip());
        }
        // R leaves the row names' column out of the header.
        boolean lacksACorner = line.equals(header)
                && !line.startsWith(" ")
                && words.size() == columns.size() - 1
                && words.get(0).text().equals(columns.get(0).text());
        for (List<Piece> pieces : List.of(cells, data ? cells : phrases, words)) {
            if (pieces.size() == columns.size()) {
                return texts(pieces);
            }
        }
        if (lacksACorner) {
            return texts(words);
        }
        return placed(data ? cells : words, piece -> overlapped(piece) == 1)
                .or(() -> data ? Optional.empty() : placed(phrases, piece -> true))
                .orElseGet(() -> List.of(line.strip()));
    }

    private long overlapped(Piece piece) {
        return columns.stream().filter(column -> column.overlap(piece) > 0).count();
    }

    /** Puts each piece in the column that it stands over. Empty if that is in doubt. */
    private Optional<List<String>> placed(List<Piece> pieces, Predicate<Piece> isClear) {
        String[] texts = new String[columns.size()];
        Arrays.fill(texts, "");
        int last = -1;
        for (Piece piece : pieces) {
            int column = IntStream.range(0, texts.length)
                    .boxed()
                    .max(Comparator.comparingInt(i -> columns.get(i).overlap(piece)))
                    .orElseThrow();
            if (column <= last || !isClear.test(piece)) {
                return Optional.empty();
            }
            texts[column] = piece.text();
            last = column;
        }
        return Optional.of(Arrays.asList(texts).subList(0, last + 1));
    }

    /** Wide gaps part cells. So does one space, unless the line has wide gaps and it lies within a name or a number. */
    private static List<Piece> cells(String line) {
        List<Piece> phrases = pieces(PHRASE, line, 0, line.length());
        List<Piece> cells = new ArrayList<>();
        for (Piece phrase : phrases) {
            if (phrase.text().indexOf(' ') < 0) {
                cells.add(phrase);
                continue;
            }
            List<Piece> words = pieces(WORD, line, phrase.from(), phrase.to());
            boolean whole = phrases.size() > 1
                    && line.contains("  ")
                    && (DecimalMark.isNumber(phrase.text())
                            || words.stream().noneMatch(word -> DecimalMark.isNumber(word.text())));
            cells.addAll(whole ? List.of(phrase) : words);
        }
        return cells;
    }

    private static boolean isData(List<Piece> cells) {
        return cells.size() > 1
                && isValue(cells.get(cells.size() - 1))
                && 3 * cells.stream().filter(AlignedText::isValue).count() >= cells.size();
    }

    /** The Human Mortality Database writes a point for what it does not know, as in its first cohorts. */
    private static boolean isValue(Piece cell) {
        return cell.text().equals(".") || DecimalMark.isNumber(cell.text());
    }

    private static List<Piece> pieces(Pattern pattern, String line, int from, int to) {
        return pattern.matcher(line)
                .region(from, to)
                .results()
                .map(found -> new Piece(found.group().replace("\"", "").strip(), found.start(), found.end()))
                .toList();
    }

    private static List<String> texts(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).toList();
    }

    private static String withoutLeaders(String line) {
        return LEADER.matcher(line).replaceAll(dots -> " ".repeat(dots.group().length()));
    }
}
