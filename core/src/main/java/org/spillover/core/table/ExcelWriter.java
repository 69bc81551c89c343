package org.spillover.core.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An Excel workbook with a sheet for each table. Text is stored as text, so none of it is ever a formula. */
final class ExcelWriter implements TableWriter {
    private static final int ROWS_HELD = 1000;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 70;
    private static final Pattern TO_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]");

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        write(List.of(table), out, Worksheet.MAX_ROWS);
    }

    @Override
    public void write(Book book, OutputStream out) throws IOException {
        List<Table> tables = new ArrayList<>(book.tables());
        if (tables.stream().noneMatch(table -> table.name().equals("provenance"))) {
            // A lone table comes first, where programs that read one sheet look for it.
            tables.add(tables.size() == 1 ? 1 : 0, book.provenanceTable());
        }
        write(tables, out, Worksheet.MAX_ROWS);
    }

    static void write(List<Table> tables, OutputStream out, int rowsInASheet) throws IOException {
        Workbook workbook = new Workbook(out, "Spillover", null);
        for (Table table : tables) {
            Sheets sheets = new Sheets(workbook, table, rowsInASheet);
            TableWriter.eachRow(table, sheets::add);
            sheets.finish();
        }
        workbook.finish();
        out.flush();
    }

    /** A workbook spells a character that XML cannot hold as {@code _x000D_}, and so must spell such a text's own {@code _}. */
    private static String escaped(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    }

    /** The sheets that one table fills. */
    private static final class Sheets {
        private final Workbook workbook;
        private final Table table;
        private final int rowsInASheet;
        private final int[] widths;
        private Worksheet sheet;
        private int count;
        private int row;

        Sheets(Workbook workbook, Table table, int rowsInASheet) {
            this.workbook = workbook;
            this.table = table;
            this.rowsInASheet = rowsInASheet;
            this.widths = new int[table.columns().size()];
            this.sheet = next();
        }

        void add(List<@Nullable Object> cells) throws IOException {
            if (row == rowsInASheet) {
                finish();
                sheet = next();
            } else if (row % ROWS_HELD == 0) {
                sheet.flush();
            }
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, column, cells.get(column));
            }
            row++;
        }

        void finish() throws IOException {
            sheet.setAutoFilter(0, 0, row - 1, widths.length - 1);
            sheet.finish();
        }

        private Worksheet next() {
            count++;
            row = 0;
            Worksheet next = workbook.newWorksheet(count == 1 ? table.name() : table.name() + " " + count);
            for (int column = 0; column < widths.length; column++) {
                widths[column] = 0;
                put(next, column, table.columns().get(column));
                next.style(0, column).bold().set();
            }
            next.freezePane(0, 1);
            row = 1;
            return next;
        }

        private void put(Worksheet target, int column, @Nullable Object cell) {
            int width = NARROWEST;
            if (cell instanceof String text) {
                // Shared strings would all stay in memory until the workbook ends.
                target.inlineString(row, column, escaped(text));
                width = Math.min(WIDEST, Math.max(NARROWEST, text.length() + 4));
            } else if (cell instanceof Number number) {
                target.value(row, column, number);
                width = Math.abs(number.doubleValue()) < 1e6 ? NARROWEST : 18;
            } else if (cell instanceof Boolean flag) {
                target.value(row, column, flag);
            }
            if (width > widths[column]) {
                widths[column] = width;
                target.width(column, width);
            }
        }
    }
}
