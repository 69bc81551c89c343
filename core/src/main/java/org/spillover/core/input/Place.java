package org.spillover.core.input;

/**
 * A position in a user's file.
 *
 * @param line counts from 1; 0 when the whole file is meant
 * @param column counts from 1; 0 when the whole line is meant
 * @param path the field ({@code scenarios/F2-F4/price}) or table cell ({@code B7}); empty when there is none
 */
public record Place(String file, int line, int column, String path) {

    public static Place of(String file) {
        return new Place(file, 0, 0, "");
    }

    public BadInputException error(String cause) {
        return new BadInputException(new Problem(this, cause));
    }

    @Override
    public String toString() {
        return OneLine.of(file) + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
