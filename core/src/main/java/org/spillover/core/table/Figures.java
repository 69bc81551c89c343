package org.spillover.core.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;

/** Finite numbers as text, the same in every locale: exact for programs, rounded for people. */
public final class Figures {
    private static final List<String> SCALES = List.of("", "", " million", " billion", " trillion");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private Figures() {}

    /** The shortest text that reads back as the same value, with no exponent from 0.001 up to 1e21. */
    public static String exact(double value) {
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        // Jackson's Schubfach is several times faster than Java 17's Double.toString, and always shortest.
        String text = NumberOutput.toString(value, true);
        int e = text.indexOf('E');
        if (e < 0 || Math.abs(value) < 1 || Math.abs(value) >= 1e21) {
            return text;
        }
        int point = text.indexOf('.');
        int newPoint = point + Integer.parseInt(text, e + 1, text.length(), 10);
        StringBuilder digits =
                new StringBuilder(text.length() + 1).append(text, 0, point).append(text, point + 1, e);
        return newPoint < digits.length()
                ? digits.insert(newPoint, '.').toString()
                : digits.append("0".repeat(newPoint - digits.length())).toString();
    }

    /** Six significant digits, or more to keep every whole one: {@code 0.123457}, {@code 19,560,173,112,624}. */
    public static String rounded(double value) {
        return significant(value, 6);
    }

    /**
     * An amount as one would say it: {@code -$7.11 billion}, {@code $44,663}, {@code 0.946}.
     *
     * @param currency the sign before the digits; empty for what is not money
     */
    public static String amount(double value, String currency) {
        double size = Math.abs(value);
        String digits;
        if (size >= 999_999.5) {
            int scale = 2;
            while (scale < SCALES.size() - 1 && size / Math.pow(1000, scale) >= 999.995) {
                scale++;
            }
            digits = twoDecimals(size / Math.pow(1000, scale)) + SCALES.get(scale);
        } else if (!currency.isEmpty() && size >= 0.1 && size < 100) {
            digits = twoDecimals(size);
        } else {
            digits = significant(size, size >= 1 && size < 100 ? 4 : 3);
        }
        boolean spelt = !currency.isEmpty() && Character.isLetter(currency.charAt(currency.length() - 1));
        return (value < 0 ? "-" : "") + currency + (spelt ? " " : "") + digits;
    }

    /** As {@link #amount}, with a plus sign on a rise. */
    public static String change(double value, String currency) {
        return (value > 0 ? "+" : "") + amount(value, currency);
    }

    /** Text with no control characters, which could break a line or drive a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** So many significant digits, or more to keep every whole one. */
    public static String significant(double value, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = Math.abs(value) >= Math.pow(10, digits - 1)
                ? exact.setScale(0, RoundingMode.HALF_UP)
                : exact.round(new MathContext(digits)).stripTrailingZeros();
        return value != 0 && Math.abs(value) < 1e-6 ? rounded.toString() : grouped(rounded);
    }

    private static String twoDecimals(double value) {
        return grouped(BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP));
    }

    /** Not by {@link String#format}, which would load the locale data at every start. */
    private static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.abs().toPlainString());
        for (int at = text.length() - (value.scale() > 0 ? value.scale() + 1 : 0) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (value.signum() < 0 ? "-" : "") + text;
    }
}
