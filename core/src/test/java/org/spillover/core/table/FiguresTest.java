package org.spillover.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {

    @Property(seed = "1", tries = 2000)
    void exactTextReadsBackAsTheSameNumber(@ForAll long bits, @ForAll @IntRange(min = -20, max = 75) int exponent) {
        double any = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(any) && any != 0);
        double everyday = Math.scalb(any, exponent - Math.getExponent(any));

        assertThat(Double.parseDouble(Figures.exact(any))).isEqualTo(any);
        assertThat(Double.parseDouble(Figures.exact(everyday))).isEqualTo(everyday);
    }

    @Property(seed = "1", tries = 2000)
    void digitsAreGroupedAndRoundedAsJavaFormatsThem(
            @ForAll long whole, @ForAll @IntRange(min = 100, max = 99_999) int thousandths) {
        long large = whole % 1_000_000_000_000_000L;
        double price = thousandths / 1000.0;

        assertThat(Figures.rounded((double) large)).isEqualTo(String.format(Locale.ROOT, "%,d", large));
        assertThat(Figures.amount(price, "$")).isEqualTo(String.format(Locale.ROOT, "$%.2f", price));
        assertThat(Figures.amount(price * 1e16, ""))
                .isEqualTo(String.format(Locale.ROOT, "%,.2f trillion", price * 1e16 / 1e12));
    }

    @ParameterizedTest
    @CsvSource({
        "20, 20",
        "-0.0, 0",
        "0.1, 0.1",
        "-7109876543.21, -7109876543.21",
        "1.5e16, 15000000000000000",
        "2e-5, 2.0E-5",
        "2e23, 2.0E23"
    })
    void exactTextIsPlain(double value, String text) {
        assertThat(Figures.exact(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-7109876543 | $   | -$7.11 billion",
                "999996000   | $   | $1.00 billion",
                "999999.7    | $   | $1.00 million",
                "1.96e13     | £   | £19.60 trillion",
                "44663.45    | $   | $44,663",
                "12.5        | CHF | CHF 12.50",
                "0.00123456  | $   | $0.00123",
                "0           | $   | $0",
                "20.7113     | ''  | 20.71",
                "0.94618     | ''  | 0.946",
                "1023986     | ''  | 1.02 million"
            })
    void amountsAreAsOneWouldSayThem(double value, String currency, String text) {
        assertThat(Figures.amount(value, currency)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "19560173112624.3 | 19,560,173,112,624",
                "0.1234567 | 0.123457",
                "5000 | 5,000",
                "-1.5e-9 | -1.5E-9"
            })
    void roundingKeepsEveryWholeDigit(double value, String text) {
        assertThat(Figures.rounded(value)).isEqualTo(text);
    }
}
