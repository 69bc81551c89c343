package org.spillover.core.input.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3.5%        | 0.035
            3,5 %       | 0.035
            1.5E+03     | 1500
            1,5E-03     | 0.0015
            1,234,567   | 1234567
            1.234.567   | 1234567
            12,34,567   | 1234567
            1'234.5     | 1234.5
            1 234       | 1234
            0,125       | 0.125
            1234,567    | 1234.567
            $84,000     | 84000
            -$1,200.50  | -1200.5
            $-12        | -12
            ($1,200.50) | -1200.5
            $   (12)    | -12
            −0.5        | -0.5
            １２．５     | 12.5
            .5          | 0.5
            """)
    void aNumberThatCanBeReadOneWayIsRead(String text, double value) {
        assertThat(first("value\tnote\n" + text + "\tx")).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n/a",
                "NaN",
                "inf",
                "-",
                ".",
                "about 5",
                "5 mg",
                "1,2,3",
                "1.2.3",
                "12 34",
                "1e999",
                "$5%",
                "--5",
                "(-5)",
                "10²",
                "5-",
                "1/2",
                "0x10",
                "1d",
                "1,234.567,8"
            })
    void anythingElseIsNotANumber(String text) {
        assertThatThrownBy(() -> first("value\tnote\n" + text + "\tx"))
                .hasMessageContaining("Cell A2 (value): '" + text + "' is not a number.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value,note\n\"1,234\",x",
                "value;note\n1,234;x",
                "value;note\n1.234;x",
                "value\tnote\n1.234\tx",
                "value;note\n1,234;see 3.1\n5;3.2\n6;guess"
            })
    void aNumberThatCanBeReadTwoWaysIsRefused(String table) {
        assertThatThrownBy(() -> first(table))
                .hasMessageContaining("Cell A2 (value)")
                .hasMessageContaining("could be")
                .hasMessageContaining("Write it as 1234 or as 1");
    }

    @Test
    void otherCellsSettleTheDecimalMark() {
        assertThat(first("value,share\n\"1,234\",0.5")).isEqualTo(1234);
        assertThat(first("value;share\n1,234;0,5")).isEqualTo(1.234);
        assertThat(first("value;share\n1.234;0,5")).isEqualTo(1234);
        assertThat(first("value;note\n1.234;x\n12.5;y")).isEqualTo(1.234);
    }

    @Test
    void aCommaSeparatedFileHasDecimalPointsUnlessItShowsOtherwise() {
        assertThat(first("value,note\n1.234,x")).isEqualTo(1.234);
        assertThat(first("value,note\n1.234,x\n\"0,5\",y")).isEqualTo(1234);
        assertThatThrownBy(() -> first("value,references\n1.234,\"3,4\"")).hasMessageContaining("could be");
    }

    @Test
    void bothMarksInOneTableSettleNothing() {
        assertThatThrownBy(() -> first("value;a;b\n1,234;0,5;0.5"))
                .hasMessageContaining("the table has both decimal marks");
    }

    @Test
    void bothMarksInOneColumnAreATypingError() {
        Sheet.Cell slip = sheet("value;note\n1,250.5;x\n1,25;y").rows().get(1).get(0);

        assertThatThrownBy(slip::number)
                .hasMessageContaining("'1,25' and '1,250.5' in cell A2 have different decimal marks");
    }

    @Property(seed = "8", tries = 500)
    void aColumnFormattedForAnyLocaleReadsBack(
            @ForAll("locales") Locale locale, @ForAll int digits, @ForAll @IntRange(max = 6) int decimals) {
        NumberFormat format = NumberFormat.getInstance(locale);
        format.setMaximumFractionDigits(decimals);
        BigDecimal value = BigDecimal.valueOf(digits, decimals);

        assertThat(first("value;note\n" + format.format(value) + ";x\n"
                        + NumberFormat.getInstance(locale).format(0.25) + ";z"))
                .isEqualTo(value.doubleValue());
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "pt-BR", "es-ES", "pl-PL", "ja-JP")
                .map(Locale::forLanguageTag);
    }

    private static Sheet sheet(String table) {
        return Sheet.read("t.csv", table.getBytes(UTF_8), List.of("value", "note"));
    }

    private static double first(String table) {
        return sheet(table).rows().get(0).get(0).number();
    }
}
