package org.spillover.core.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;

/** The tokens of one expression, and a position among them. */
final class Tokens {
    /** In the order of the groups in {@link #TOKEN}. */
    enum Kind {
        NUMBER,
        NAME,
        QUOTED,
        SIGN,
        END
    }

    record Token(Kind kind, String text, int offset) {}

    private static final Pattern TOKEN = Pattern.compile("((?:\\d[\\d_]*+(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?%?)"
            + "|([\\p{L}_][\\p{L}\\d_]*+)|('[^']*+'|\"[^\"]*+\")|([<>=!]=|[-+*/^<>()\\[\\],:])");
    private static final int CONTEXT = 30;

    private final String source;
    private final Place place;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    Tokens(String source, Place place) {
        this.source = source;
        this.place = place;
        Matcher matcher = TOKEN.matcher(source);
        int at = 0;
        while (at < source.length()) {
            if (Character.isWhitespace(source.charAt(at)) || Character.isSpaceChar(source.charAt(at))) {
                at++;
            } else if (matcher.region(at, source.length()).lookingAt()) {
                int group = 1;
                while (matcher.group(group) == null) {
                    group++;
                }
                tokens.add(new Token(Kind.values()[group - 1], matcher.group(), at));
                at = matcher.end();
            } else {
                throw error(at, strayCharacter(source.charAt(at)));
            }
        }
        tokens.add(new Token(Kind.END, "", source.length()));
    }

    private static String strayCharacter(char sign) {
        return switch (sign) {
            case '=' -> "Compare with '=='";
            case '&', '|', '!' -> "Write 'and', 'or' and 'not' as words";
            case '.' -> "Pick one entry as in price[payer: private], not with a dot";
            case '%' -> "'%' only follows a number; for a remainder, write mod(a, b)";
            case '\'', '"' -> "This quote is never closed";
            default -> "'" + sign + "' has no meaning in an expression";
        };
    }

    /** {@code min(cost, 5,000)} is valid, and is the least of three values. */
    void warnOfSplitNumbers(Problems warnings) {
        for (int at = 2; at < tokens.size(); at++) {
            Token whole = tokens.get(at - 2);
            Token rest = tokens.get(at);
            if (whole.kind() == Kind.NUMBER
                    && rest.kind() == Kind.NUMBER
                    && source.startsWith(whole.text() + "," + rest.text(), whole.offset())
                    && (source.contains(", ") || rest.text().matches("0\\d.*"))) {
                warnings.add(
                        place,
                        "'" + whole.text() + "," + rest.text() + "' is read as two numbers. If two are meant, put a"
                                + " space after the comma; if one, use a decimal point and no thousands separator.");
            }
        }
    }

    Place place() {
        return place;
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek(0);
        next++;
        return token;
    }

    /** Takes the next token if it is this one. */
    boolean skip(String text) {
        boolean found = peek(0).text().equals(text);
        if (found) {
            next++;
        }
        return found;
    }

    void expect(String text) {
        if (!skip(text)) {
            throw expected("'" + text + "'");
        }
    }

    BadInputException expected(String what) {
        Token found = peek(0);
        return found.kind() == Kind.END
                ? place.error("Expected " + what + " at the end of '" + before(source.length())
                        + "'. Inside { }, an expression with a comma needs quotes.")
                : error(found.offset(), "Expected " + what + " but found '" + found.text() + "'");
    }

    BadInputException error(int offset, String cause) {
        return place.error(cause + (offset == 0 ? ", at the start." : ", after '" + before(offset) + "'."));
    }

    private String before(int offset) {
        return (offset > CONTEXT ? "..." : "")
                + source.substring(Math.max(0, offset - CONTEXT), offset).strip();
    }
}
