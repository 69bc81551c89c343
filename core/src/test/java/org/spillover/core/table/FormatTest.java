package org.spillover.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.BadInputException;

class FormatTest {
    private static final Table TABLE = Table.of("totals", List.of("scenario", "delta", "best"), rows -> {
        rows.add("Wide, \"now\"", -7109876543.210001, true);
        rows.add("Québec", Double.NaN, false);
    });
    private static final Book BOOK = new Book(Map.of("seed", 7L), List.of(TABLE));

    @Test
    void csvIsPlainAndExact() throws IOException {
        assertThat(text(Format.CSV, TABLE))
                .isEqualTo("scenario,delta,best\n\"Wide, \"\"now\"\"\",-7109876543.210001,true\nQuébec,,false\n");
    }

    @Test
    void jsonIsAnArrayOfObjectsWithTheSameKeys() throws IOException {
        JsonNode json = new ObjectMapper().readTree(text(Format.JSON, TABLE));

        assertThat(json.get(0).fieldNames()).toIterable().isEqualTo(TABLE.columns());
        assertThat(json.get(0).get("delta").doubleValue()).isEqualTo(-7109876543.210001);
        assertThat(json.get(0).get("best").booleanValue()).isTrue();
        assertThat(json.get(1).get("delta").isNull()).isTrue();
    }

    @Test
    void aBookInJsonPutsProvenanceBesideItsTables() throws IOException {
        JsonNode json = new ObjectMapper().readTree(bytes(Format.JSON, BOOK));

        assertThat(json.at("/provenance/seed").intValue()).isEqualTo(7);
        assertThat(json.at("/tables/totals/1/scenario").textValue()).isEqualTo("Québec");
    }

    @Test
    void jsonThatFailsMidwayDoesNotLookWhole() {
        Table failing = Table.of("t", List.of("a"), rows -> {
            rows.add(1);
            throw new IllegalStateException("lost");
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThatThrownBy(() -> Format.JSON.write(failing, out)).hasMessage("lost");
        assertThat(out.toString(UTF_8)).doesNotContain("]");
    }

    @Test
    void textAlignsFiguresRightAndHoldsNoControlCharacters() throws IOException {
        Table table = Table.of("t", List.of("name", "cost", "n"), rows -> {
            rows.add("a\u001b[2J\nb", "-$7.11 billion", 1234.56789);
            rows.add("c", "$0", null);
        });

        assertThat(text(Format.TABLE, table)).isEqualTo("""
                        name               cost         n
                        a [2J b  -$7.11 billion  1,234.57
                        c                    $0
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-10% price", "@SUM(A1)"})
    void textThatLooksLikeAFormulaStaysText(String name) throws IOException {
        Table table = Table.of("t", List.of(name, "delta"), rows -> rows.add(name, -1.5));

        assertThat(text(Format.CSV, table)).isEqualTo("'%s,delta\n'%s,-1.5\n", name, name);
        Cell cell = firstSheet(bytes(Format.XLSX, new Book(Map.of(), List.of(table))))
                .get(1)
                .getCell(0);
        assertThat(cell.getType()).isEqualTo(CellType.STRING);
        assertThat(cell.asString()).isEqualTo(name);
    }

    @Test
    void aWorkbookKeepsTypesDigitsAndProvenance() throws IOException {
        byte[] workbook = bytes(Format.XLSX, BOOK);
        List<Row> rows = firstSheet(workbook);

        assertThat(sheetNames(workbook)).containsExactly("totals", "provenance");
        assertThat(rows.get(1).getCell(1).asNumber().doubleValue()).isEqualTo(-7109876543.210001);
        assertThat(rows.get(1).getCell(2).asBoolean()).isTrue();
        assertThat(rows.get(2).getCellText(1)).isEmpty();
    }

    @Test
    void markupAndControlCharactersLeaveAWorkbookReadable() throws IOException {
        Table table = Table.of("t", List.of("name"), rows -> rows.add("<b>&\u0001</b>"));

        assertThat(firstSheet(bytes(Format.XLSX, new Book(Map.of(), List.of(table))))
                        .get(1)
                        .getCellText(0))
                .startsWith("<b>&")
                .endsWith("</b>");
    }

    @Test
    void aLongTableGoesOnInFurtherSheets() throws IOException {
        Table table =
                Table.of("n", List.of("n"), rows -> IntStream.range(0, 5000).forEach(n -> rows.add(n)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExcelWriter.write(List.of(table), out, 2401);

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook.getSheets().map(Sheet::getName)).containsExactly("n", "n 2", "n 3");
            for (int sheet = 0; sheet < 3; sheet++) {
                List<Row> rows = workbook.getSheet(sheet).orElseThrow().read();
                assertThat(rows.stream()
                                .skip(1)
                                .map(row -> row.getCell(0).asNumber().intValue()))
                        .isEqualTo(IntStream.range(sheet * 2400, Math.min(5000, sheet * 2400 + 2400))
                                .boxed()
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void rowsAreWrittenAsTheyComeAndStopWhenTheReaderLeaves(Format format) {
        AtomicInteger made = new AtomicInteger();
        Table table = Table.of("t", List.of("n"), rows -> {
            while (made.incrementAndGet() < 1_000_000) {
                rows.add(Math.sqrt(made.get()));
            }
        });
        OutputStream leaving = new OutputStream() {
            private int written;

            @Override
            public void write(int b) throws IOException {
                if (++written > 10_000) {
                    throw new IOException("gone");
                }
            }
        };

        assertThatThrownBy(() -> format.write(table, leaving)).isInstanceOf(IOException.class);
        assertThat(made.get()).isLessThan(50_000);
    }

    @Test
    void anUnknownFormatGetsASuggestion() {
        assertThat(Format.parse("CSV")).isEqualTo(Format.CSV);
        assertThatThrownBy(() -> Format.parse("xls"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean 'xlsx'?");
    }

    private static String text(Format format, Table table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(table, out);
        return out.toString(UTF_8);
    }

    private static byte[] bytes(Format format, Book book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(book, out);
        return out.toByteArray();
    }

    private static List<Row> firstSheet(byte[] bytes) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            return workbook.getFirstSheet().read();
        }
    }

    private static List<String> sheetNames(byte[] bytes) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            return workbook.getSheets().map(Sheet::getName).toList();
        }
    }
}
