package org.spillover.core.input.sheet;

import static org.spillover.core.input.rows.DecimalMark.COMMA;
import static org.spillover.core.input.rows.DecimalMark.POINT;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.input.rows.DecimalMark;
import org.spillover.core.input.rows.Heading;
import org.spillover.core.input.rows.RawTable;
import org.spillover.core.input.rows.Spelling;

/** How one table writes its numbers, learnt from the cells that can be read only one way. */
final class Notation {
    private record Witness(DecimalMark mark, String text, Place place) {}

    private final boolean commaSeparated;
    private final Map<Integer, Witness> firstInColumn = new HashMap<>();
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);

    Notation(RawTable body, List<Heading> columns) {
        commaSeparated = body.commaSeparated();
        for (Heading column : columns) {
            learn(body, column.index());
        }
    }

    /** Empty if the cell holds no number at all; an error if it could hold either of two. */
    OptionalDouble read(Sheet.Cell cell, int column) {
        String text = cell.text();
        Optional<DecimalMark> own = DecimalMark.shownBy(text);
        Witness first = firstInColumn.get(column);
        if (own.isPresent()) {
            if (first != null && first.mark() != own.get()) {
                throw cell.error("'" + text + "' and '" + first.text() + "' in cell "
                        + first.place().path() + " have different decimal marks. Keep to one.");
            }
            return own.get().read(text);
        }
        OptionalDouble withPoint = POINT.read(text);
        OptionalDouble withComma = COMMA.read(text);
        if (withPoint.equals(withComma)) {
            return withPoint;
        }
        Set<DecimalMark> likely = EnumSet.copyOf(shown);
        if (commaSeparated && !Spelling.plain(text).contains(",")) {
            // This is how a clean file writes 1.234, so only its own column may make a thousand of it.
            if (first != null) {
                return first.mark().read(text);
            }
            likely.add(POINT);
        }
        if (likely.size() == 1) {
            return likely.contains(POINT) ? withPoint : withComma;
        }
        throw cell.error(ambiguity(text, withPoint.orElseThrow(), withComma.orElseThrow()));
    }

    private String ambiguity(String text, double withPoint, double withComma) {
        return "'" + text + "' could be " + Numbers.format(withPoint) + " or " + Numbers.format(withComma) + ", and "
                + (shown.isEmpty()
                        ? "no other cell shows the table's decimal mark"
                        : "the table has both decimal marks")
                + ". Write it as " + text.replaceAll("[.,]", "") + " or as "
                + text.replaceAll("[.,]\\d{3}", "$00") + ".";
    }

    /** A column that is mostly words teaches nothing: its {@code 1.10} is a name, and its {@code 3,4} two references. */
    private void learn(RawTable body, int column) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        int numbers = 0;
        int words = 0;
        for (RawTable.Row row : body.rows()) {
            String text = row.text(column);
            if (text.isEmpty() || row.storedNumbers().get(column)) {
                continue;
            }
            Optional<DecimalMark> mark = DecimalMark.shownBy(text);
            if (mark.isPresent() && marks.add(mark.get())) {
                firstInColumn.putIfAbsent(
                        column, new Witness(mark.get(), text, RawTable.place(body.file(), row.line(), column)));
            }
            if (mark.isPresent() || text.chars().noneMatch(Character::isLetter)) {
                numbers++;
            } else {
                words++;
            }
        }
        if (numbers > words) {
            shown.addAll(marks);
        }
    }
}
