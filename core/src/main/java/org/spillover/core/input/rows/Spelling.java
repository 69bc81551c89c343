package org.spillover.core.input.rows;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.spillover.core.input.files.Text;

/** The differences that a table's author does not mean: letter case, kinds of dash, and spaces for underscores. */
public final class Spelling {
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern GAP = Pattern.compile("[\\s_-]+");

    private Spelling() {}

    /** The text as an ASCII keyboard would type its digits, letters and dashes. */
    public static String plain(String text) {
        if (Text.isAscii(text)) {
            return text;
        }
        // Only the full-width forms: normalising everything would read 10² as 102.
        StringBuilder plain = new StringBuilder();
        for (char c : DASH.matcher(text).replaceAll("-").toCharArray()) {
            boolean fullWidth =
                    Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(Character.UnicodeBlock.of(c));
            plain.append(fullWidth ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC) : c);
        }
        return plain.toString();
    }

    /** The same for any two spellings of one name. */
    public static String key(String name) {
        return GAP.matcher(plain(name).toLowerCase(Locale.ROOT)).replaceAll("_");
    }
}
