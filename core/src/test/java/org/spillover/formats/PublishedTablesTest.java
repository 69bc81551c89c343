package org.spillover.formats;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.Problem;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;

/** Tables in the layouts of their publishers. The layouts are theirs; the words and numbers are made up. */
class PublishedTablesTest {
    private static final String MODEL = """
            cycle: 1 year
            duration: 3 years
            start_year: 2019
            dimensions: {sex: [male, female]}
            states: {well: {}, ill: {}, dead: {absorbing: true}}
            parameters: {risk: {table: life, %s}}
            formulas: {age: 70 + time}
            start: {well: 1000}
            steps: {}
            measures: {survivors: {kind: stock, people: 1}}
            """;

    private static final String NCHS = """
            "Table 1. Life table for everybody: Examplia, 2019",,,,
            Age (years),Chance of dying between ages x and x + 1,Number alive at age x,Years lived,Years left
            ,qx,lx,Lx,ex
            70–71,0.100000,"100,000","95,000",2.3
            71–72,0.200000,"90,000","81,000",1.5
            72 and over,0.500000,"72,000","54,000",0.8
            SOURCE: Examplia's statistics office, Mortality, 2019.
            """;
    private static final String SSA = """
            Examplia life table functions and actuarial functions at 2.3 percent interest
            based on the historical death probabilities of the 2024 report.
            Males
            ,,,,,o,..,..(12)
            Year,x,q(x),l(x),L(x),e(x),a(x),12a(x)
            2018,70,0.15,100000,92500,2.3,2.1,19.7
            2019,70,0.1,100000,95000,2.3,2.1,19.7
            2019,71,0.2,90000,81000,1.5,1.2,9.4
            2019,72,0.5,72000,54000,0.8,1.0,6.5
            """;
    private static final String SSA_PAGE = """
            "Period Life Table, 2019",,,,
            Exact age,Male,,Female,
            ,Death probability a,Number of lives b,Death probability a,Number of lives b
            70,0.05,"100,000",0.1,"100,000"
            71,0.1,"95,000",0.2,"90,000"
            72,0.4,"85,500",0.5,"72,000"
            a Chance of dying in a year.
            b Those left of 100,000 who were born.
            """;
    private static final String ONS = """
            "National life tables, Examplia, by age and sex"
            This worksheet has two tables. One blank column parts them.
            Males,,,,Females,,
            age,qx,lx,,age,qx,lx
            70,0.05,100000.0,,70,0.1,100000.0
            71,0.1,95000.0,,71,0.2,90000.0
            72,0.4,85500.0,,72,0.5,72000.0
            """;
    private static final String OLDER_ONS = """
            Period expectation of life
            Age,,Males,,,,Females,
            x,mx,qx,lx,,mx,qx,lx
            70,0.051,0.05,100000.0,,0.105,0.1,100000.0
            71,0.105,0.1,95000.0,,0.222,0.2,90000.0
            72,0.5,0.4,85500.0,,0.667,0.5,72000.0
            """;
    private static final String HMD = """
            Examplia, Life tables (period 1x1), Total\tLast modified: 03 Jun 2022;  Methods Protocol: v6 (2017)

              Year          Age         mx       qx    ax      lx      dx      Lx       Tx     ex
              2018          70           .        .     .       .       .       .        .      .
              2019          70     0.10526  0.10000  0.50  100000   10000   95000   230000   2.30
              2019          71     0.22222  0.20000  0.50   90000   18000   81000   135000   1.50
              2019          72+    0.66667  0.50000  0.50   72000   36000   54000    54000   0.75
            """;
    private static final String PRINTED = """
            Table 2. Chances of death by age and year
                                Chance of     Number
            Age (years)            qx           lx
            -------------------------------------------
            70-71 . . . . . .   0.100000     100,000
            71-72 . . . . . .   0.200000      90,000
            72 and older.....   0.500000      72,000

            Note: rounded.
            """;

    static Stream<Arguments> aLifeTableGivesItsRisks() {
        return Stream.of(
                arguments(NCHS, "by: age, column: qx"),
                arguments(NCHS, "column: qx"),
                arguments(NCHS, "by: age, column: Chance of dying between ages x and x + 1"),
                arguments(
                        NCHS.replace("Age (years),", ",").replace("\n,qx", "\nAge (years),qx"), "by: age, column: qx"),
                arguments(SSA, "by: age, column: q(x), where: {Year: 2019}"),
                arguments(SSA, "column: qx, where: {year: 2019}"),
                arguments(SSA_PAGE, "by: age, column: Death probability, block: Female"),
                arguments(ONS, "by: age, column: qx, block: Females"),
                arguments(ONS, "column: qx, block: 2"),
                arguments(OLDER_ONS, "by: age, column: qx, block: female"),
                arguments(HMD, "by: age, column: qx, where: {Year: 2019}"),
                arguments(PRINTED, "by: age, column: qx"),
                arguments("age qx\n70 0.1\n71 0.2\n72 and over 0.5", "by: age"),
                arguments("\"age\" \"qx\"\n70 0.1\n71 0.2\n72 0.5", "by: age"),
                arguments("age,qx\nyears,probability\n70,0.1\n71,0.2\n72,0.5\n\nNotes\n1,Rounded a little", "by: age"),
                arguments("Age,qx,lx\n(1),(2),(3)\n70,0.1,9\n71,0.2,8\n72+*,0.5,7\n* Open", "by: age, column: qx"),
                arguments("Alter;q\n70;0,1\n71;0,2\n72;0,5", "columns: {age: Alter}"),
                arguments(
                        "age,men,,age,women\n60,1,,70,0.1\n61,1,,71,0.2\n62,1,,72,0.5\n63,1",
                        "by: age, column: women"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource
    void aLifeTableGivesItsRisks(String table, String spec) {
        assertThat(inputs(model(table, spec)).entrySet())
                .map(entry -> entry.getKey().replace("+", "") + "=" + entry.getValue())
                .containsExactlyInAnyOrder("risk.70=0.1", "risk.71=0.2", "risk.72=0.5");
    }

    @Test
    void letterCaseTellsSurvivorsFromYearsLived() {
        assertThat(inputs(model(NCHS, "by: age, column: lx"))).containsEntry("risk.71", 90_000.0);
        assertThat(inputs(model(NCHS, "by: age, column: Lx"))).containsEntry("risk.71", 81_000.0);
        assertThat(inputs(model(SSA, "by: [calendar_year, age], column: Lx"))).containsEntry("risk.2018.70", 92_500.0);
    }

    @Test
    void blocksCanBeTheLevelsOfAKey() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            book.newWorksheet("Contents").value(0, 0, "Life tables by age");
            Worksheet sheet = book.newWorksheet("2019");
            String[] lines = OLDER_ONS.split("\n", -1);
            for (int row = 0; row < lines.length; row++) {
                String[] cells = lines[row].split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row, column, Double.valueOf(cells[column]));
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        Model model = Samples.CLEAN
                .with(Samples.MODEL, MODEL.formatted("by: age, column: qx, across: sex"))
                .with("life", bytes.toByteArray())
                .model();

        assertThat(inputs(model)).hasSize(6).containsEntry("risk.72.male", 0.4).containsEntry("risk.72.female", 0.5);
    }

    static Stream<Arguments> doubtIsRefused() {
        return Stream.of(
                arguments(NCHS, "by: age, column: LX", "could be 'lx' in cell C3 or 'Lx' in cell D3"),
                arguments(ONS, "by: age, column: qx", "Choose one with 'block': Males, Females."),
                arguments(ONS, "by: age, column: qx, block: Men", "The choices are: Males, Females."),
                arguments(SSA_PAGE, "by: age, column: Male", "Choose one with 'block'"),
                arguments(NCHS, "by: age, column: qx, block: 1", "has no blocks"),
                arguments(SSA, "by: age, column: qx", "choose its rows as in 'where:"),
                arguments(SSA, "by: age, column: qx, where: {Year: 2020}", "They run from 2018 to 2019."),
                arguments(HMD, "by: age, column: qx, where: {Year: 2018}", "'.' is not a number"),
                arguments(HMD.replace("0.20000", "       "), "by: age, column: qx, where: {Year: 2019}", "It is empty"),
                arguments("age,qx\n70,0.1\n71 and over,", "by: age, default: 0", "It is empty"),
                arguments("age,qx\nUnder 1,n/a\n1+,0.1", "by: age, default: 0", "'n/a' is not a number"),
                arguments("sex,qx\nmale,high\nfemale,0.1", "by: sex, default: 0", "'high' is not a number"),
                arguments("sex,qx\nmale,0.1\nfemale", "by: sex, default: 0", "It is empty"),
                arguments("a,b,c\nage,qx\n70,1,234", "by: age, column: qx", "a column with no name"),
                arguments("age,qx\n0-4,1\n5-10,2\n10-14,3", "by: age", "repeats or overlaps"),
                arguments("age,qx\n0-84,1\nover 85,2", "by: age", "may or may not include 85"),
                arguments("age,qx\n0-4,1\n5,2", "by: age, lower_bounds: age", "is a band already"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource
    void doubtIsRefused(String table, String spec, String message) {
        assertThatThrownBy(() -> model(table, spec)).hasMessageContaining(message);
    }

    @Test
    void aScaleInTheHeaderIsPointedOut() {
        String table = "age,qx\n,per 1000\n70,100";

        assertThat(model(table, "by: age, column: qx").warnings())
                .map(Problem::cause)
                .anyMatch(cause -> cause.startsWith("This column is headed 'per 1000'"));
        assertThat(model(table, "by: age, column: qx, unit: per 1000").warnings())
                .map(Problem::cause)
                .noneMatch(cause -> cause.contains("headed"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"well\",\"ill\",\"dead\"|\"well\",0.8,0.15,0.05|\"ill\",0,0.7,0.3|\"dead\",0,0,1",
                "\"well\",\"ill\",\"dead\"|\"well\",0.8,0.15,0.05|\"ill\",0,0.7,0.3|\"dead\",0,0,1",
                "\"well\" \"ill\" \"dead\"|\"well\" 0.8 0.15 0.05|\"ill\" 0 0.7 0.3|\"dead\" 0 0 1",
                "well ill dead|well 0.8 0.15 0.05|ill 0 0.7 0.3|dead 0 0 1",
                "     well  ill dead|well  0.8 0.15 0.05|ill   0.0 0.70 0.30|dead  0.0 0.00 1.00",
                "From / To;Well;Ill;Dead;Sum|Well;80%;15%;5%;100%|Ill;0%;70%;30%;100%",
                ",,To,,|,,well,ill,dead|From,well,0.8,0.15,0.05|,ill,0,0.7,0.3|,dead,0,0,1"
            })
    void aSquareMatrixIsKeyedByItsStates(String table) {
        for (String spec : new String[] {"by: from, across: to", "across: to", "label: Told nothing"}) {
            assertThat(inputs(model(table.replace('|', '\n'), spec)))
                    .as(spec)
                    .containsEntry("risk.well.ill", 0.15)
                    .containsEntry("risk.ill.well", 0.0)
                    .containsEntry("risk.ill.dead", 0.3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            <1|1-4|5 to 9 years|10 or more > <1 1-4 5-9 10+
            Under 1 year|1–5|5–10|≥10      > <1 1-4 5-9 10+
            [0,5)|[5,10)|[10,Inf)          > 0-4 5-9 10+
            0|0.5|1.0                      > 0 0.5 1
            0-0.5|0.5-1|1+                 > 0-0.5 0.5-1 1+
            """)
    void bandsAreNamedInOneWay(String keys, String labels) {
        Model model = model("age;qx\n" + keys.replace("|", ";1\n") + ";1", "by: age");

        assertThat(model.inputs()).map(input -> input.labels().get(0)).containsExactly(labels.split(" ", -1));
    }

    private static Model model(String table, String spec) {
        return Samples.CLEAN
                .with(Samples.MODEL, MODEL.formatted(spec))
                .with("life", table)
                .model();
    }

    private static Map<String, Double> inputs(Model model) {
        return model.inputs().stream().collect(toMap(Input::name, Input::value));
    }
}
