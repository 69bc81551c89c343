package org.spillover.core.input.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spillover.core.input.sheet.SheetTest.costs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;

class XlsxTest {
    private static final String HEADER =
            "<row><c t='inlineStr'><is><t>stage</t></is></c><c t='str'><v>yearly_cost</v></c></row>";

    @Test
    void aTableIsFoundBelowItsTitleAndBesideANotesSheet() throws IOException {
        byte[] content = workbook(book -> {
            book.newWorksheet("Read me").value(0, 0, "Costs for the model");
            Worksheet sheet = book.newWorksheet("Costs");
            sheet.value(0, 1, "Table 2, costs");
            sheet.value(2, 1, "Stage ");
            sheet.value(2, 2, "Yearly cost");
            sheet.value(3, 1, "F0");
            sheet.value(3, 2, 1.234);
            sheet.style(3, 2).format("#,##0.00 \"days\";[Red]-0").set();
            sheet.value(5, 1, 18);
            sheet.value(5, 2, "1.200,5 €");
        });

        Sheet sheet = read("in.xlsx", content);

        assertThat(costs(sheet)).containsExactly("F0=1.234", "18=1200.5");
        assertThat(sheet.rows().get(1).get(1).place()).isEqualTo(new Place("in.xlsx#Costs", 6, 3, "C6"));
    }

    @Test
    void twoLikelyWorksheetsAreToldApartOnlyByName(@TempDir Path folder) throws IOException {
        byte[] content = workbook(book -> {
            costSheet(book, "2015").value(1, 1, 1);
            costSheet(book, "2020").value(1, 1, 2);
        });
        Files.write(folder.resolve("in.xlsx"), content);

        assertThatThrownBy(() -> read("in.xlsx", content))
                .hasMessageContaining("Name one: in.xlsx#2015, in.xlsx#2020.");
        assertThatThrownBy(() -> read("in.xlsx#2021", content))
                .hasMessageContaining("Unknown worksheet '2021'. Did you mean '2020'?");
        for (FileSource files : List.of(
                FileSource.at(folder.resolve("model.yaml")),
                Bundle.of("model.yaml", new byte[0], Map.of("in.xlsx", content)))) {
            Sheet named = read(files.describe("in.xlsx#2020"), files.table("in.xlsx#2020", Place.of("model.yaml")));
            assertThat(costs(named)).containsExactly("F0=2.0");
        }
    }

    @Test
    void aHiddenWorksheetIsReadOnlyByName() throws IOException {
        byte[] content = workbook(book -> {
            costSheet(book, "New").value(1, 1, 1);
            Worksheet old = costSheet(book, "Old");
            old.value(1, 1, 2);
            old.setVisibilityState(VisibilityState.HIDDEN);
        });

        assertThat(costs(read("in.xlsx", content))).containsExactly("F0=1.0");
        assertThat(costs(read("in.xlsx#old", content))).containsExactly("F0=2.0");
    }

    @Test
    void aDateIsNotTakenForItsSerialNumber() throws IOException {
        byte[] content = workbook(book -> {
            Worksheet sheet = costSheet(book, "Costs");
            sheet.value(1, 1, LocalDate.of(2024, 5, 1));
            sheet.style(1, 1).format("d-mmm").set();
        });

        assertThatThrownBy(() -> costs(read("in.xlsx", content)))
                .hasMessageContaining("'2024-05-01' is not a number. A spreadsheet may have turned");
    }

    @Test
    void aFormulaGivesItsSavedResult() throws IOException {
        assertThat(costs(handMade("<row><c t='b'><v>1</v></c><c><f>1/4</f><v>2.5E-1</v></c></row>")))
                .containsExactly("true=0.25");
        assertThatThrownBy(() -> costs(handMade("<row><c><v>1</v></c><c><f>1/4</f></c></row>")))
                .hasMessageContaining("formula with no saved result");
        assertThatThrownBy(() -> costs(handMade("<row><c><v>1</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>")))
                .hasMessageContaining("Cell B2 (yearly_cost): '#DIV/0!'");
    }

    @Test
    void richTextIsJoined() throws IOException {
        String cell = "<c t='inlineStr'><is><r><t>F</t></r><r><t>0_x000D_</t></r><rPh><t>efu</t></rPh></is></c>";

        assertThat(costs(handMade("<row>" + cell + "<c><v>1</v></c></row>"))).containsExactly("F0=1.0");
    }

    @Test
    void anEscapeMaySpellAnyCharacter() throws IOException {
        assertThat(costs(handMade("<row><c t='str'><v>F_x0000_0</v></c><c><v>1</v></c></row>")))
                .containsExactly("F\u00000=1.0");
    }

    @Test
    void aNumberStoredAsTextCanBeAmbiguous() {
        assertThatThrownBy(() -> costs(handMade("<row><c><v>0.5</v></c><c t='str'><v>1.234</v></c></row>")))
                .hasMessageContaining("could be 1.234 or 1234");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row><c t='s'><v>2000000000</v></c></row>",
                "<row><c r='ZZZZZZ2'><v>1</v></c></row>",
                "<row><c r='B2'><v>1</v></c><c r='A2'><v>1</v></c></row>",
                "<row><c><v>&outside;</v></c></row>",
                "<row><c>"
            })
    void aDamagedWorksheetIsRefused(String rows) {
        assertThatThrownBy(() -> handMade(rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aWorkbookCutShortIsRefused() throws IOException {
        byte[] whole = workbook(book -> costSheet(book, "Costs"));

        assertThatThrownBy(() -> read("in.xlsx", Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aDamagedByteNeverChangesAValue() throws IOException {
        byte[] whole = workbook(book -> costSheet(book, "Costs").value(1, 1, 1234567.125));
        for (int at = 0; at < whole.length; at += 3) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 1;

            new Problems()
                    .attempt(() -> costs(read("in.xlsx", damaged)))
                    .ifPresent(costs -> assertThat(costs).containsExactly("F0=1234567.125"));
        }
    }

    @Test
    void aSmallFileCannotUnpackToAHugeOne() {
        assertThatThrownBy(() -> handMade(" ".repeat(51_000_000))).hasMessageContaining("SPILLOVER_MAX_WORKBOOK_BYTES");
        assertThatThrownBy(() -> handMade("<row><c r='XFD1'><v>1</v></c></row>".repeat(200)))
                .hasMessageContaining("SPILLOVER_MAX_MODEL_CELLS");
    }

    private static Sheet read(String file, byte[] content) {
        return Sheet.read(file, content, List.of("stage", "yearly_cost"));
    }

    private static Worksheet costSheet(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "stage");
        sheet.value(0, 1, "yearly_cost");
        sheet.value(1, 0, "F0");
        return sheet;
    }

    static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    /** The least that makes a workbook, around rows that no library would write. */
    private static Sheet handMade(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/s.xml", "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return read("in.xlsx", bytes.toByteArray());
    }
}
