package org.spillover.core.input.rows;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.Numbers;

/** The two ways to write a number in a table: {@code $1,234.50} and {@code 1.234,50 €}. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 100;
    private static final Pattern ADORNED =
            Pattern.compile("(?<sign>[-+]?) ?(?<currency>[$€£¥₹]?) ?(?<innerSign>[-+]?)(?<digits>[\\d.,][\\d.,'’ _]*?)"
                    + "(?<exponent>(?:[eE][-+]?\\d+)?) ?(?<unit>[%$€£¥₹]?)");

    private static final Pattern SPACES = Pattern.compile(" +");

    private final char mark;
    private final Pattern digits;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        String grouped = "[1-9]\\d{0,2}([" + thousands + " '’_])\\d{3}(?:\\1\\d{3})*";
        String lakhs = "[1-9]\\d?(?:[" + thousands + "]\\d\\d)+[" + thousands + "]\\d{3}";
        this.digits = Pattern.compile("(?:" + grouped + "|" + lakhs + "|\\d*)(?:[" + mark + "]\\d*)?");
    }

    /** The mark that a text proves its writer to use: {@code 0,5} does, {@code 12} and {@code 1,234} do not. */
    public static Optional<DecimalMark> shownBy(String typed) {
        String text = Spelling.plain(typed);
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        if (POINT.isBare(text) && text.length() - text.indexOf('.') != 4 && text.length() <= LONGEST) {
            // Thousands come in threes.
            return Optional.of(POINT);
        }
        if (text.startsWith("0.") && POINT.read(text).isPresent()) {
            // Thousands never follow a lone 0, so the other reading need not be tried.
            return Optional.of(POINT);
        }
        boolean point = POINT.read(text).isPresent();
        boolean comma = COMMA.read(text).isPresent();
        if (point && comma) {
            // Nobody who puts $ or £ first writes a price with a comma and three decimals.
            return text.matches("[-+( ]*[$£].*,.*") ? Optional.of(POINT) : Optional.empty();
        }
        return point == comma ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    public static boolean isNumber(String text) {
        return POINT.read(text).isPresent() || COMMA.read(text).isPresent();
    }

    /** Empty unless the text is a finite number when written with this mark. */
    public OptionalDouble read(String text) {
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        if (isBare(text)) {
            return OptionalDouble.of(Double.parseDouble(text.replace(mark, '.')));
        }
        Matcher number = ADORNED.matcher(signFirst(Spelling.plain(text)));
        if (!number.matches()
                || !digits.matcher(number.group("digits")).matches()
                || (!number.group("currency").isEmpty() && !number.group("unit").isEmpty())) {
            return OptionalDouble.empty();
        }
        StringBuilder plain = new StringBuilder(number.group("sign")).append(number.group("innerSign"));
        for (char c : number.group("digits").toCharArray()) {
            if (c == mark || Character.isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        plain.append(number.group("exponent")).append(number.group("unit").equals("%") ? "%" : "");
        return Numbers.parse(plain.toString());
    }

    /** Digits and at most one mark, as in nearly every cell. The patterns are slow in a process that has just started. */
    private boolean isBare(String text) {
        int markAt = text.indexOf(mark);
        for (int i = 0; i < text.length(); i++) {
            if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > (markAt < 0 ? 0 : 1);
    }

    /** Accountants put a negative number in brackets. */
    private static String signFirst(String text) {
        int open = text.indexOf('(');
        boolean bracketed =
                open >= 0 && text.endsWith(")") && text.substring(0, open).matches("[$€£¥₹]? *");
        return bracketed
                ? "-" + text.substring(0, open).strip() + text.substring(open + 1, text.length() - 1)
                : SPACES.matcher(text).replaceAll(" ");
    }
}
