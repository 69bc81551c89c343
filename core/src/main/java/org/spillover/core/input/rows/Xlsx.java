package org.spillover.core.input.rows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.TableReference;
import org.spillover.core.input.files.Text;

/**
 * Reads the values that a workbook saved, and works out no formula. The workbook libraries size their arrays by the
 * indexes that a file claims, so that a few bytes can exhaust a service; this reads no more than {@link Limit} allows.
 */
public final class Xlsx {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d{1,7}");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]\\[]*]|[\\\\_*].");

    private record Worksheet(String part, boolean hidden) {}

    private final String file;
    private final XlsxArchive archive;
    private final Map<String, Worksheet> worksheets = new LinkedHashMap<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final long mostCells = Limit.MODEL_CELLS.value();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private long cells;

    private Xlsx(String file, XlsxArchive archive) {
        this.file = file;
        this.archive = archive;
    }

    /** The worksheet named, or else every visible one. */
    public static List<RawTable> read(TableReference table, byte[] content) {
        try (XlsxArchive archive = new XlsxArchive(table.file(), content)) {
            return new Xlsx(table.file(), archive).grids(table.worksheet());
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The zip and XML parsers report some kinds of damage by unchecked exceptions.
            throw Place.of(table.file())
                    .error("This is not an xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.");
        }
    }

    private List<RawTable> grids(Optional<String> wanted) throws IOException, XMLStreamException {
        readContents();
        List<RawTable> grids = new ArrayList<>();
        for (Map.Entry<String, Worksheet> entry : worksheets.entrySet()) {
            String name = entry.getKey();
            Worksheet worksheet = entry.getValue();
            if (wanted.map(name::equalsIgnoreCase).orElse(!worksheet.hidden())) {
                String shown = worksheets.size() > 1 ? file + "#" + name : file;
                grids.add(new RawTable(shown, rows(shown, archive.open(worksheet.part())), false));
            }
        }
        if (wanted.isPresent() && grids.isEmpty()) {
            throw Place.of(file).error(Suggestion.unknown("worksheet", wanted.get(), worksheets.keySet()));
        }
        return grids;
    }

    private void readContents() throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        XmlPart links = archive.open("xl/_rels/workbook.xml.rels");
        while (links.next("Relationship")) {
            String target = links.attribute("Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(links.attribute("Id"), part);
            if (links.attribute("Type").endsWith("/sharedStrings") && archive.has(part)) {
                readSharedTexts(archive.open(part));
            } else if (links.attribute("Type").endsWith("/styles") && archive.has(part)) {
                readDateStyles(archive.open(part));
            }
        }
        XmlPart book = archive.open("xl/workbook.xml");
        while (book.next("workbookPr", "sheet")) {
            if (book.is("sheet")) {
                worksheets.put(
                        Text.tidy(book.attribute("name")),
                        new Worksheet(
                                parts.getOrDefault(book.attribute("id"), ""),
                                book.attribute("state").matches("hidden|veryHidden")));
            } else if (book.attribute("date1904").matches("1|true")) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
        }
    }

    private void readSharedTexts(XmlPart part) throws XMLStreamException {
        while (part.next("si")) {
            sharedTexts.add(richText(part, "si"));
            if (sharedTexts.size() > mostCells) {
                throw Limit.MODEL_CELLS.exceeded(Place.of(file));
            }
        }
    }

    /** A date is a number in all but its format, and is what Excel makes of an age band such as 1-4. */
    private void readDateStyles(XmlPart part) throws XMLStreamException {
        Map<String, Boolean> isDate = new HashMap<>();
        while (part.next("numFmt", "cellXfs") && part.is("numFmt")) {
            String code = FORMAT_LITERAL.matcher(part.attribute("formatCode")).replaceAll("");
            isDate.put(part.attribute("numFmtId"), code.matches("(?i)(?!.*standard).*[ymdhs].*"));
        }
        for (int style = 0; part.nextWithin("cellXfs", "xf"); style++) {
            String format = part.attribute("numFmtId");
            dateStyles.set(
                    style,
                    isDate.getOrDefault(format, BUILT_IN_DATE.matcher(format).matches()));
        }
    }

    private List<RawTable.Row> rows(String shown, XmlPart part) throws XMLStreamException {
        List<RawTable.Row> rows = new ArrayList<>();
        int line = 0;
        while (part.nextWithin("sheetData", "row")) {
            line = part.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(part.attribute("r"));
            List<String> texts = new ArrayList<>();
            BitSet storedNumbers = new BitSet();
            int column = -1;
            while (part.nextWithin("row", "c")) {
                column = column(part.attribute("r"), column + 1);
                Value value = value(part);
                if (!value.text().isEmpty()) {
                    cells += column + 1 - texts.size();
                    if (cells > mostCells) {
                        throw Limit.MODEL_CELLS.exceeded(RawTable.place(shown, line, column));
                    }
                    while (texts.size() < column) {
                        texts.add("");
                    }
                    storedNumbers.set(column, value.number());
                    texts.add(value.text());
                }
            }
            if (!texts.isEmpty()) {
                rows.add(new RawTable.Row(line, List.copyOf(texts), storedNumbers));
            }
        }
        return rows;
    }

    private static int column(String address, int least) throws XMLStreamException {
        if (address.isEmpty()) {
            return least;
        }
        Matcher match = ADDRESS.matcher(address);
        int column = match.matches() ? match.group(1).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1 : -1;
        if (column < least) {
            throw new XMLStreamException("Cell " + address + " is out of place");
        }
        return column;
    }

    private record Value(String text, boolean number) {}

    private Value value(XmlPart cell) throws XMLStreamException {
        String type = cell.attribute("t");
        boolean date = !cell.attribute("s").isEmpty() && dateStyles.get(Integer.parseInt(cell.attribute("s")));
        String saved = "";
        String formula = "";
        while (cell.nextWithin("c", "v", "is", "f")) {
            if (cell.is("f")) {
                formula = "=" + cell.text();
            } else {
                saved = cell.is("v") ? cleaned(cell.text()) : richText(cell, "is");
            }
        }
        if (saved.isEmpty()) {
            return new Value(type.equals("str") ? "" : formula, false);
        }
        return switch (type) {
            case "s" -> new Value(sharedTexts.get(Integer.parseInt(saved)), false);
            case "b" -> new Value(saved.matches("1|true") ? "true" : "false", false);
            case "", "n" -> number(saved, date);
            default -> new Value(saved, false);
        };
    }

    private Value number(String saved, boolean date) {
        OptionalDouble number = Numbers.parse(saved);
        if (number.isEmpty()) {
            return new Value(saved, false);
        }
        return date
                ? new Value(dayZero.plusDays((int) number.getAsDouble()).toString(), false)
                : new Value(Numbers.format(number.getAsDouble()), true);
    }

    /** The runs of a text, without the phonetic guides that Japanese workbooks add. */
    private static String richText(XmlPart part, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (part.nextWithin(element, "t", "rPh")) {
            if (part.is("t")) {
                text.append(part.text());
            } else {
                part.nextWithin("rPh");
            }
        }
        return cleaned(text.toString());
    }

    private static String cleaned(String text) {
        String unescaped = ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
        return Text.tidy(unescaped).replace("\r", "").strip();
    }
}
