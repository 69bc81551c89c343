package org.spillover.core.input.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spillover.core.input.Place;

/** The one place where a user's bytes become text. */
public final class Text {
    private static final String SAVE_AS_UTF_8 = " Save the file as UTF-8 (in Excel, as 'CSV UTF-8').";

    private static final char FIRST_ACCENT = 0x300;
    private static final char NO_BREAK_SPACE = 0xA0;

    private Text() {}

    /** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252. Every line of the result ends in a bare line feed. */
    public static String decode(String file, byte[] content) {
        Signature.of(content).ifPresent(signature -> {
            throw Place.of(file).error(signature.refusal());
        });
        Optional<Charset> marked = markedCharset(content);
        CharBuffer decoded = CharBuffer.allocate(content.length);
        Charset charset = marked.orElse(UTF_8);
        if (!decodes(content, charset, decoded)) {
            Place firstBadByte = placeOf(file, unixLines(decoded.toString()));
            if (marked.isPresent()) {
                throw firstBadByte.error(
                        "The file starts as " + charset + " text, but here it is not." + SAVE_AS_UTF_8);
            }
            if (!isWestern(content) || !decodes(content, Charset.forName("windows-1252"), decoded.clear())) {
                throw firstBadByte.error("The text here is neither UTF-8 nor Windows-1252." + SAVE_AS_UTF_8);
            }
        }
        String text = withoutPadding(unixLines(tidy(decoded.toString())));
        for (int i = 0; i < text.length(); i++) {
            if (isUnprintable(text.charAt(i))) {
                throw placeOf(file, text.substring(0, i))
                        .error("The control character U+%04X has no place in a text file. Remove it."
                                .formatted((int) text.charAt(i)));
            }
        }
        return text;
    }

    /** Makes text that looks the same be the same: one form of each accent, one kind of space, no invisible marks. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\ufeff\\u200b\\u200e\\u200f]", "")
                .replaceAll("[\\u00a0\\u2000-\\u200a\\u202f\\u3000]", " ");
    }

    /** Letters and signs before the first combining accent, such as é and £, need no tidying. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT || text.charAt(i) == NO_BREAK_SPACE) {
                return false;
            }
        }
        return true;
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** What a byte-order mark says, or the zero byte that UTF-16 puts beside an ASCII first letter. */
    private static Optional<Charset> markedCharset(byte[] content) {
        if (Signature.startsWith(content, 0xFF, 0xFE, 0, 0) || Signature.startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (Signature.startsWith(content, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (Signature.startsWith(content, 0xFF, 0xFE) || (content.length > 1 && content[0] != 0 && content[1] == 0)) {
            return Optional.of(UTF_16LE);
        }
        if (Signature.startsWith(content, 0xFE, 0xFF) || (content.length > 1 && content[0] == 0 && content[1] != 0)) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** Leaves in {@code text} all that precedes the first bad byte. */
    private static boolean decodes(byte[] content, Charset charset, CharBuffer text) {
        boolean whole = !charset.newDecoder()
                .decode(ByteBuffer.wrap(content), text, true)
                .isError();
        text.flip();
        return whole;
    }

    /**
     * Almost any bytes decode as Windows-1252, so look for what Western text does not hold: a run of high bytes
     * (Cyrillic, Greek, Chinese, Korean), the lead byte of Japanese katakana, or an accent or dash in UTF-8.
     */
    private static boolean isWestern(byte[] content) {
        return !Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{4}|\\x83|[\\xc2\\xc3][\\x80-\\xbf]|\\xe2[\\x80-\\xbf]{2}")
                .matcher(new String(content, ISO_8859_1))
                .find();
    }

    private static String unixLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Old DOS programs end a file with Ctrl-Z, and fixed-width exports with zeros. */
    private static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end);
    }

    private static boolean isUnprintable(char c) {
        return (Character.isISOControl(c) && c != '\n' && c != '\t') || c >= 0xFFFE;
    }

    private static Place placeOf(String file, String before) {
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return new Place(file, line, before.length() - before.lastIndexOf('\n'), "");
    }
}
