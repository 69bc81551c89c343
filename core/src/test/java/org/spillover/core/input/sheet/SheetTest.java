package org.spillover.core.input.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spillover.core.input.BadInputException;

class SheetTest {
    private static final String CLEAN = "stage,yearly_cost\nlégère,1234.5\nF1,0.25\n";

    static Stream<Arguments> sameTable() {
        return Stream.of(
                arguments("clean", CLEAN),
                arguments("CRLF", CLEAN.replace("\n", "\r\n")),
                arguments("CR", CLEAN.replace("\n", "\r")),
                arguments("no last line end", CLEAN.strip()),
                arguments("Ctrl-Z", CLEAN + "\u001a"),
                arguments("tabs", CLEAN.replace(',', '\t')),
                arguments("bars", CLEAN.replace(',', '|')),
                arguments("semicolons", CLEAN.replace(',', ';')),
                arguments("decimal commas", "stage;yearly_cost\nlégère;1.234,5\nF1;0,25"),
                arguments("quoted decimal commas", "stage,yearly_cost\nlégère,\"1234,5\"\nF1,\"0,25\""),
                arguments("French spaces", "stage;yearly_cost\nlégère;1\u202f234,50\u00a0€\nF1;25\u00a0%"),
                arguments("dollars and per cent", "stage,yearly_cost\nlégère,\"$1,234.50\"\nF1,25%"),
                arguments("Excel's separator line", "sep=;\n" + CLEAN.replace(',', ';')),
                arguments("header in words", CLEAN.replace("stage,yearly_cost", "STAGE , Yearly Cost ")),
                arguments("spaces around quotes", "stage, yearly_cost\n \"légère\" , \"1234.5\"\nF1 , 0.25"),
                arguments("decomposed accents", CLEAN.replace("légère", "le\u0301ge\u0300re")),
                arguments("empty rows", "\n \n" + CLEAN.replace("\n", "\n,\n\n")),
                arguments("empty columns", ",stage,,yearly_cost,\n,légère,,1234.5,\n,F1,,0.25,"),
                arguments("a title", "Costs, by stage (2015),\n,\n" + CLEAN),
                arguments("a title that is a column's name", "Stage\n" + CLEAN),
                arguments("a title with commas over semicolons", "a, b, c\n" + CLEAN.replace(',', ';')),
                arguments("export notes", "# Rows: 2, 2024\nYear:,2015\n" + CLEAN),
                arguments("two header rows", "Details,Values\n" + CLEAN),
                arguments("columns reversed", "yearly_cost,stage\n1234.5,légère\n0.25,F1"),
                arguments(
                        "R's row numbers",
                        "\"\",\"stage\",\"yearly_cost\"\n\"1\",\"légère\",1234.5\n\"2\",\"F1\",0.25"),
                arguments(
                        "notes left off", "stage,yearly_cost,note\nlégère,1234.5\nF1,0.25,\"two\nlines, \"\"x\"\"\""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void sameTable(String how, String text) {
        assertThat(costs(read(text))).containsExactly("légère=1234.5", "F1=0.25");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void sameTableInEveryEncoding(String charset, boolean byteOrderMark) {
        byte[] content = ((byteOrderMark ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset));

        assertThat(costs(read(content))).containsExactly("légère=1234.5", "F1=0.25");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,тяжелая", "GBK,轻度", "Shift_JIS,ステージ"})
    void anotherCodePageIsRefusedAndNotGarbled(String charset, String stage) {
        byte[] content = ("stage,yearly_cost\n" + stage + ",1").getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> read(content))
                .hasMessageStartingWith("costs.csv:2:")
                .hasMessageContaining("Save the file as UTF-8");
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoWindows1252() {
        byte[] content = CLEAN.getBytes(UTF_8);
        content[content.length - 8] = (byte) 0xEB;

        assertThatThrownBy(() -> read(content)).hasMessageStartingWith("costs.csv:3:1: The text here is neither");
    }

    static Stream<Arguments> refused() {
        String header = "stage,yearly_cost\n";
        return Stream.of(
                arguments("", "costs.csv: The file is empty."),
                arguments(",,\n \n", "costs.csv: The file is empty."),
                arguments(header, "costs.csv:1:1: The table has a header but no rows"),
                arguments("stage,yearly_cots\nF0,1", "There is no column 'yearly_cost'. Did you mean 'yearly_cots'?"),
                arguments("F0,1\nF1,2", "There is no column 'stage'."),
                arguments(
                        "stage,yearly_cost,Stage\nF0,1,F1",
                        "Cell C1: The column 'Stage' is repeated; it first stands in cell A1."),
                arguments(header + "F0,", "costs.csv:2:2: Cell B2 (yearly_cost): It is empty."),
                arguments(header + "F0", "costs.csv:2:2: Cell B2 (yearly_cost): It is empty."),
                arguments(
                        header + "F0,1,234", "Cell C2: '234' stands in a column with no name in row 1. In a CSV file"),
                arguments(",yearly_cost\nF0,1", "Cell A2: 'F0' stands in a column with no name"),
                arguments(header + "F0,#DIV/0!", "'#DIV/0!' is not a number. The spreadsheet could not"),
                arguments(header + "F0,\"1\nF1,2", "costs.csv:2: A cell in this row opens a quote"),
                arguments(header + "F0,1\n\"F1,2\n\"F2,3", "costs.csv:3: A cell in this row opens a quote"),
                arguments("F0,1\n" + header + "F1,2", "Cell A1: This row looks like data, but stands above the header"),
                arguments(header + "F0,1\nF1,2\nTotal,3", "Cell A4: The row 'Total' adds up the rows above it."),
                arguments(header + "F0\u001b[0m,1", "costs.csv:2:3: The control character U+001B"),
                arguments("sep=;\r\nTitle\r\n\r\nstage;yearly_cost\r\nF0;x", "costs.csv:5:2: Cell B5"),
                arguments("%PDF-1.7", "This is a PDF document."));
    }

    @ParameterizedTest
    @MethodSource
    void refused(String text, String message) {
        assertThatThrownBy(() -> costs(read(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOldWorkbookIsNamedAsSuch() {
        byte[] content = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0};

        assertThatThrownBy(() -> read(content)).hasMessageContaining("old .xls workbook");
    }

    @Test
    void aLevelMayBeCalledTotal() {
        assertThat(costs(read("stage,yearly_cost\nnone,1\npartial,2\ntotal,7"))).endsWith("total=7.0");
    }

    @Test
    void aNameThatLooksLikeANumberKeepsItsText() {
        assertThat(costs(read("stage,yearly_cost\n1.10,1\n007,2\nno,3")))
                .containsExactly("1.10=1.0", "007=2.0", "no=3.0");
    }

    @ParameterizedTest
    @CsvSource({"f3,F3", "Birth Cohort,birth-cohort", "Ｆ３,F3", "35–44,35-44", "1.0,1", "dc,dc", "Dc,", "F4,"})
    void aCellFindsTheNameThatItSpells(String text, String name) {
        Sheet.Cell cell =
                read("stage,yearly_cost\n" + text + ",1").rows().get(0).get(0);

        assertThat(cell.among(List.of("F3", "birth-cohort", "35-44", "1", "DC", "dc"))
                        .orElse(null))
                .isEqualTo(name);
    }

    @Test
    void aCellBecomesWhatYamlWouldHold() {
        Sheet sheet = read("stage;yearly_cost\nF2;1.200,5 €\n1.10;");

        assertThat(sheet.rows().get(0)).map(cell -> cell.node().value()).containsExactly("F2", "1200.5");
        assertThat(sheet.rows().get(1).get(0).node().value()).isEqualTo("1.10");
        assertThatThrownBy(sheet.rows().get(1).get(1)::node)
                .hasMessageContaining("Cell B3 (yearly_cost): It is empty.");
    }

    @Test
    void aHugeTableIsRefusedByItsLimit() {
        assertThatThrownBy(() -> read("stage,yearly_cost\n" + ",".repeat(3_000_000)))
                .hasMessageContaining("SPILLOVER_MAX_MODEL_CELLS");
    }

    @Test
    void aTableThatIsWrongEverywhereGivesAShortList() {
        assertThatThrownBy(() -> read("stage,yearly_cost\n" + "F0,1,2\n".repeat(5000)))
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.problems()).hasSize(201))
                .hasMessageEndingWith("There are more problems than these. Mend these first.");
    }

    private static Sheet read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static Sheet read(byte[] content) {
        return Sheet.read("costs.csv", content, List.of("stage", "yearly_cost"));
    }

    static List<String> costs(Sheet sheet) {
        int stage = sheet.requireColumn("stage");
        int cost = sheet.requireColumn("yearly_cost");
        return sheet.rows().stream()
                .map(row -> row.get(stage).text() + "=" + row.get(cost).number())
                .toList();
    }
}
