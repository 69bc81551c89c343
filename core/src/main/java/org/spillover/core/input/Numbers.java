package org.spillover.core.input;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as YAML files and options hold them: {@code 0.03}, {@code 3%}, {@code 1e5}, {@code 150_000}. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,400}(_\\d{3}){0,9}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,4})? ?%?");

    private Numbers() {}

    /** Empty unless the text is a finite number. */
    public static OptionalDouble parse(String text) {
        String number = text.strip();
        if (!NUMBER.matcher(number).matches()) {
            return OptionalDouble.empty();
        }
        // Moving the point in decimal makes 3.5% the very same double as 0.035.
        double value = new BigDecimal(number.replace("_", "").replace("%", "").strip())
                .scaleByPowerOfTen(number.endsWith("%") ? -2 : 0)
                .doubleValue();
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Text that reads back as the same value, with no exponent or trailing ".0" at everyday sizes. */
    public static String format(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        double size = Math.abs(value);
        boolean everyday = value == 0 || (size >= 1e-7 && size < 1e21);
        return everyday ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
