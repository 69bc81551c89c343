package org.spillover.core.input.rows;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * All that a column is called. A published table may say it in words on one row, as a symbol on the next, and give a
 * unit on a third.
 *
 * @param index the column's position in its file
 * @param row the row that holds its main name
 * @param names what each row of the header calls it
 * @param stub whether it stands left of the first name in the header's main row, as row names do
 */
public record Heading(int index, RawTable.Row row, List<String> names, boolean stub) {
    private static final int LONGEST = 200;
    private static final Pattern OF_X = Pattern.compile("(?<=\\p{L})(?:\\(x\\)|_x\\b)");
    private static final Pattern ADORNMENT = Pattern.compile(
            "\\([^()]*\\)|\\[[^\\[\\]]*]|[*†‡§¹²³⁰⁴-⁹ᵃᵇᶜᵈ]|(?:,| in) (?:years|months)$|(?<=\\w{3}) [a-d]$");
    private static final Set<String> AGE = Set.of(
            "x",
            "ages",
            "agex",
            "age_x",
            "exact_age",
            "exact_age_x",
            "attained_age",
            "age_group",
            "age_band",
            "age_interval");

    public String name() {
        return row.text(index);
    }

    /** A name without its unit and footnote marks, and with {@code q(x)} as {@code qx}. It keeps its letter case. */
    public static String bare(String name) {
        if (name.length() > LONGEST) {
            return name;
        }
        String symbol =
                OF_X.matcher(Spelling.plain(name).replaceAll("\\s+", " ")).replaceAll("x");
        return ADORNMENT.matcher(symbol).replaceAll("").strip();
    }

    /** The same for any two ways in which publishers head one column. */
    public static String gist(String name) {
        String key = Spelling.key(bare(name));
        return AGE.contains(key) ? "age" : key;
    }
}
